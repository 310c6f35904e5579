@file:Suppress("unused")
package shop.basket

import kotlin.math.max as larger
import shop.stock.*

typealias Listener<T> = suspend Basket.(item: T) -> Unit

/** Holds /* nested */ items. */
class Basket @Inject internal constructor(@get:[A B] val owner: String = "?", vararg tags: Tag) : Base(1), Bag by bag {
    var total: Long = 0xFF_FFL
        get() = larger(field, 0)
        private set
    private val items by lazy { mutableMapOf<String, List<Item?>>() }

    init { require(!owner.isEmpty() && tags.size < 9) { "No owner in ${tags[0]} for $this" } }

    constructor() : this("guest")

    context(log: Log)
    inline fun <reified T> T?.add(done: @Composable () -> Unit = {}): T & Any where T : Item {
        val (name, _) = this as? Named ?: throw Missing(Item::class.java)
        outer@ for (index in 0..<3 step 2) {
            when (val found = items[name]?.first()) {
                is Gift if found.isFree -> continue@outer
                in sold, null -> break
                else -> total += if (index > 1) -1 else 'a'.code
            }
        }
        try { save(*tags, force = true) { (a, b), c -> a!! + 1.5e-3f } } catch (e: Exception) { return this } finally { done() }
        do { total-- } while (total >= 0) // drain
        return object : Item() { override fun toString() = $$"""$a "$${name}" """ }
    }

    companion object
}

enum class Size(val grams: Int) {
    SMALL(1) { override fun `is light`() = true },
    LARGE(2);

    open fun `is light`() = run(fun(): Boolean { return false })
}
