// What the generated standard library lacks: a declaration with two bounds keeps only its first.
package kotlin.collections

inline fun <C : Collection<*>, R> C.ifEmpty(defaultValue: () -> R): R
