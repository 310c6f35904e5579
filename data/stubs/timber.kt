// Timber.
@file:Java

package timber.log

class Timber {
    companion object {
        fun tag(tag: String): Tree
        fun plant(tree: Tree)
        fun v(message: String, vararg args: Any)
        fun v(t: Throwable, message: String, vararg args: Any)
        fun v(t: Throwable)
        fun d(message: String, vararg args: Any)
        fun d(t: Throwable, message: String, vararg args: Any)
        fun d(t: Throwable)
        fun i(message: String, vararg args: Any)
        fun i(t: Throwable, message: String, vararg args: Any)
        fun i(t: Throwable)
        fun w(message: String, vararg args: Any)
        fun w(t: Throwable, message: String, vararg args: Any)
        fun w(t: Throwable)
        fun e(message: String, vararg args: Any)
        fun e(t: Throwable, message: String, vararg args: Any)
        fun e(t: Throwable)
        fun wtf(message: String, vararg args: Any)
        fun wtf(t: Throwable, message: String, vararg args: Any)
        fun wtf(t: Throwable)
    }
    abstract class Tree() {
        fun v(message: String, vararg args: Any)
        fun v(t: Throwable, message: String, vararg args: Any)
        fun v(t: Throwable)
        fun d(message: String, vararg args: Any)
        fun d(t: Throwable, message: String, vararg args: Any)
        fun d(t: Throwable)
        fun i(message: String, vararg args: Any)
        fun i(t: Throwable, message: String, vararg args: Any)
        fun i(t: Throwable)
        fun w(message: String, vararg args: Any)
        fun w(t: Throwable, message: String, vararg args: Any)
        fun w(t: Throwable)
        fun e(message: String, vararg args: Any)
        fun e(t: Throwable, message: String, vararg args: Any)
        fun e(t: Throwable)
        fun wtf(message: String, vararg args: Any)
        fun wtf(t: Throwable, message: String, vararg args: Any)
        fun wtf(t: Throwable)
    }
    class DebugTree() : Tree
}
