plugins {
    id("com.android.application")
    id("org.jetbrains.kotlin.android")
}

android {
    namespace = "com.example.tea"
    compileSdk = 36

    defaultConfig {
        minSdk = 23
        targetSdk = 36
    }
}

dependencies {
    implementation(project(":platform"))
}
