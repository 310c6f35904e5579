// The annotations that are newer than the generated AndroidX data, and the parameter order of those used by position.
package androidx.annotation

annotation class RequiresApi(val value: Int = 1, val api: Int = 1)
annotation class ChecksSdkIntAtLeast(val api: Int = -1, val codename: String = "", val parameter: Int = -1, val lambda: Int = -1, val extension: Int = 0)
annotation class RequiresExtension(val extension: Int, val version: Int)
annotation class DeprecatedSinceApi(val api: Int, val message: String = "")
annotation class IntRange(val from: Long = TODO(), val to: Long = TODO())
annotation class FloatRange(val from: Double = TODO(), val to: Double = TODO(), val fromInclusive: Boolean = true, val toInclusive: Boolean = true)
annotation class VisibleForTesting(val otherwise: Int = 2)
annotation class OpenForTesting
annotation class EmptySuper
annotation class ReturnThis
annotation class ReplaceWith(val expression: String, vararg val imports: String)
annotation class UiContext
annotation class DisplayContext
annotation class NonUiContext
