package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.net.URLClassLoader
import java.util.function.Supplier

private const val OLD_ENOUGH_TO_FOLD_MILLIS = 300L

/** A view that notes whether its getter was called from a folded handle. */
class WatchedView : Supplier<String> {
    var wasFolded = false

    val view = jsonView<Int>("Watched") {
        "n" to
            { n -> n.also { if (n == LAST) wasFolded = Throwable().stackTrace.any { "view.Handles" in it.className } } }
    }

    fun write(mapping: Mapping = Mapping.STRICT) = "${view.toJsonArray(0..LAST, mapping)}"

    /** Makes the view hot, and says how it has written. */
    override fun get(): String {
        val first = write()
        Thread.sleep(OLD_ENOUGH_TO_FOLD_MILLIS)
        return "same: ${write() == first}, folded: $wasFolded"
    }

    private companion object {
        const val LAST = 5000
    }
}

/** When a view is folded into a method handle, which makes it faster only if it is kept. */
class FoldingSpec :
    FunSpec({
        test("a view that is kept is folded, under each of the mappings that it is used with in turn") {
            val watched = WatchedView()
            val mappings = List(100) { Mapping.builder().build() }.also { it.forEach(watched::write) }
            Thread.sleep(OLD_ENOUGH_TO_FOLD_MILLIS)
            mappings.take(3).map { watched.write(it).let { watched.wasFolded } } shouldBe listOf(true, true, true)
        }

        test("a view that is declared for one call is not folded, however long its list") {
            val watched = WatchedView()
            val slowly = (0..5000).asSequence().onEach { if (it == 2500) Thread.sleep(OLD_ENOUGH_TO_FOLD_MILLIS) }
            watched.view.toJsonArray(slowly.asIterable()).size() shouldBe 5001
            watched.wasFolded shouldBe false
        }

        test("a view goes on unfolded where no code can be made") {
            val loader = object : URLClassLoader(
                (libraries + kvpairs + application).toTypedArray(),
                getPlatformClassLoader(),
            ) {
                override fun findClass(name: String): Class<*> =
                    if (name.endsWith("view.Handles")) throw UnsupportedClassVersionError() else super.findClass(name)
            }
            loader.use { it.run(WatchedView::class.java) } shouldBe "same: true, folded: false"
            WatchedView().get() shouldBe "same: true, folded: true"
        }
    })
