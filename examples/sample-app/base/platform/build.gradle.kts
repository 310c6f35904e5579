plugins {
    id("com.android.library")
    id("org.jetbrains.kotlin.android")
}

android {
    namespace = "com.example.platform"
    compileSdk = 36

    defaultConfig {
        minSdk = 23
    }
}
