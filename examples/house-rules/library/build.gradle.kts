plugins {
    id("com.android.library")
    kotlin("android")
}

android {
    namespace = "com.example"
    compileSdk = 35
    defaultConfig { minSdk = 26 }
}

dependencies {
    // The rules check this library, and every module that depends on it.
    lintChecks(project(":checks"))
    lintPublish(project(":checks"))
}
