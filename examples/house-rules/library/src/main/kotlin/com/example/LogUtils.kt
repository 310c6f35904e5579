package com.example

import android.util.Log

/** The one class that may call `Log`. */
object LogUtils {
    @JvmStatic fun d(tag: String, message: String) = Log.d(tag, message)

    @JvmStatic fun e(tag: String, message: String) = Log.e(tag, message)
}
