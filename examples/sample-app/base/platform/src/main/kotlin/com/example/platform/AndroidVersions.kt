package com.example.platform

import android.os.Build

object AndroidVersions {
    fun isModern() = Build.VERSION.SDK_INT >= Build.VERSION_CODES.O_MR1
}
