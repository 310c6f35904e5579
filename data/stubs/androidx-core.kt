// androidx.core: the annotations and constants that the typings lose, and what is newer than they are.
@file:Java
import android.Manifest.permission as Permission
import androidx.annotation.*

package androidx.core.content

class ContextCompat {
    companion object {
        const val RECEIVER_VISIBLE_TO_INSTANT_APPS = 1
        const val RECEIVER_EXPORTED = 2
        const val RECEIVER_NOT_EXPORTED = 4
        @ColorInt fun getColor(context: Context, @ColorRes id: Int): Int
        fun getColorStateList(context: Context, @ColorRes id: Int): ColorStateList
        fun getDrawable(context: Context, @DrawableRes id: Int): Drawable
        fun getString(context: Context, resId: Int): String
        fun checkSelfPermission(context: Context, permission: String): Int
        fun registerReceiver(
            context: Context, receiver: BroadcastReceiver, filter: IntentFilter,
            @IntDef(RECEIVER_VISIBLE_TO_INSTANT_APPS, RECEIVER_EXPORTED, RECEIVER_NOT_EXPORTED, flag = true) flags: Int,
        ): Intent
        fun registerReceiver(
            context: Context, receiver: BroadcastReceiver, filter: IntentFilter, broadcastPermission: String, scheduler: android.os.Handler,
            @IntDef(RECEIVER_VISIBLE_TO_INSTANT_APPS, RECEIVER_EXPORTED, RECEIVER_NOT_EXPORTED, flag = true) flags: Int,
        ): Intent
    }
}
class IntentCompat {
    companion object {
        fun <T> getParcelableExtra(intent: Intent, name: String, clazz: Class<T>): T
        fun <T> getParcelableArrayListExtra(intent: Intent, name: String, clazz: Class<T>): ArrayList<T>
    }
}

package androidx.core.content.res

class ResourcesCompat {
    companion object {
        @ColorInt fun getColor(res: Resources, @ColorRes id: Int, theme: Resources.Theme): Int
        fun getDrawable(res: Resources, @DrawableRes id: Int, theme: Resources.Theme): Drawable
        fun getFont(context: Context, @FontRes id: Int): Typeface
    }
}

package androidx.core.graphics

class ColorUtils {
    companion object {
        @ColorInt fun setAlphaComponent(@ColorInt color: Int, @IntRange(from = 0, to = 255) alpha: Int): Int
        @ColorInt fun blendARGB(@ColorInt color1: Int, @ColorInt color2: Int, @FloatRange(from = 0.0, to = 1.0) ratio: Float): Int
        @FloatRange(from = 0.0, to = 1.0) fun calculateLuminance(@ColorInt color: Int): Double
    }
}
class Insets {
    val left: Int
    val top: Int
    val right: Int
    val bottom: Int
}

package androidx.core.os

class BundleCompat {
    companion object {
        fun <T> getParcelable(bundle: Bundle, key: String, clazz: Class<T>): T
        fun <T> getParcelableArrayList(bundle: Bundle, key: String, clazz: Class<T>): ArrayList<T>
        fun <T> getSerializable(bundle: Bundle, key: String, clazz: Class<T>): T
    }
}
class BuildCompat {
    companion object {
        @ChecksSdkIntAtLeast(api = 24) fun isAtLeastN(): Boolean
        @ChecksSdkIntAtLeast(api = 25) fun isAtLeastNMR1(): Boolean
        @ChecksSdkIntAtLeast(api = 26) fun isAtLeastO(): Boolean
        @ChecksSdkIntAtLeast(api = 27) fun isAtLeastOMR1(): Boolean
        @ChecksSdkIntAtLeast(api = 28) fun isAtLeastP(): Boolean
        @ChecksSdkIntAtLeast(api = 29) fun isAtLeastQ(): Boolean
        @ChecksSdkIntAtLeast(api = 30) fun isAtLeastR(): Boolean
        @ChecksSdkIntAtLeast(api = 31) fun isAtLeastS(): Boolean
        @ChecksSdkIntAtLeast(api = 32) fun isAtLeastSv2(): Boolean
        @ChecksSdkIntAtLeast(api = 33) fun isAtLeastT(): Boolean
        @ChecksSdkIntAtLeast(api = 34) fun isAtLeastU(): Boolean
        @ChecksSdkIntAtLeast(api = 35) fun isAtLeastV(): Boolean
        @ChecksSdkIntAtLeast(api = 36) fun isAtLeastB(): Boolean
    }
}

package androidx.core.app

class NotificationManagerCompat {
    @RequiresPermission(Permission.POST_NOTIFICATIONS) fun notify(id: Int, notification: Notification)
    @RequiresPermission(Permission.POST_NOTIFICATIONS) fun notify(tag: String, id: Int, notification: Notification)
}
class NotificationCompat {
    companion object {
        const val PRIORITY_MIN = -2
        const val PRIORITY_LOW = -1
        const val PRIORITY_DEFAULT = 0
        const val PRIORITY_HIGH = 1
        const val PRIORITY_MAX = 2
        const val VISIBILITY_SECRET = -1
        const val VISIBILITY_PRIVATE = 0
        const val VISIBILITY_PUBLIC = 1
    }
    class Builder {
        fun setColor(@ColorInt argb: Int): NotificationCompat.Builder
        fun setVisibility(
            @IntDef(NotificationCompat.VISIBILITY_PUBLIC, NotificationCompat.VISIBILITY_PRIVATE, NotificationCompat.VISIBILITY_SECRET) visibility: Int,
        ): NotificationCompat.Builder
    }
}
class ServiceCompat {
    companion object {
        const val STOP_FOREGROUND_REMOVE = 1
        const val STOP_FOREGROUND_DETACH = 2
        fun stopForeground(service: android.app.Service, @IntDef(STOP_FOREGROUND_REMOVE, STOP_FOREGROUND_DETACH, flag = true) flags: Int)
        fun startForeground(service: android.app.Service, id: Int, notification: Notification, foregroundServiceType: Int)
    }
}
