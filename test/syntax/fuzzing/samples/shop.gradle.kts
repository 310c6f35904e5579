plugins {
    id("com.android.application") version "8.7.0" apply false
}

val flavor: String by project

android {
    defaultConfig { minSdk = libs.versions.minSdk.get().toInt() }
    buildTypes.named<BuildType>("release") {
        if (flavor != "free") proguardFiles += file("$rootDir/rules.pro")
    }
}
