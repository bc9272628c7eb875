package dev.kvpairs

import com.sun.management.ThreadMXBean
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import java.io.IOException
import java.lang.management.ManagementFactory
import java.util.concurrent.CyclicBarrier
import kotlin.concurrent.thread
import kotlin.random.Random

private val names = listOf("id", "name", "a", "total", "é", "k".repeat(28), "k".repeat(29), "z")

private val leaves =
    listOf(null, "", "text", "12", 7, Long.MIN_VALUE, 0.5, true, "1.50".toBigDecimal(), Any(), listOf(1))

/** One seed makes the same calls on blocks that nest [inPlace] as on builders that stand apart. */
private class Script(seed: Int, private val inPlace: Boolean) {
    private val random = Random(seed)
    val seen = ArrayList<Any>()

    fun members(into: JsonObject.Builder, depth: Int): Unit = repeat(random.nextInt(8 - 2 * depth)) { place ->
        val key = if (random.nextInt(6) == 0) names.random(random) else names[place]
        attempt {
            when (random.nextInt(14)) {
                0 -> into.remove(names.random(random))
                1 -> seen.add("${into.build()}")
                2 -> into.withoutEmpty { nested(it, key, depth) }
                3, 4 -> nested(into, key, depth)
                5 -> if (inPlace) into.arr(key) { elements(it, depth) } else into.put(key, apart(depth))
                6 -> into.num(key, leaves.random(random))
                7 -> into.put("made${random.nextInt(9)}", random.nextInt())
                else -> into.put(key, leaves.random(random))
            }
        }
    }

    private fun nested(into: JsonObject.Builder, key: String, depth: Int) {
        val block = { inner: JsonObject.Builder ->
            members(inner, depth + 1)
            if (random.nextInt(9) == 0) into.put("outOfTurn", depth)
            if (random.nextInt(9) == 0) inner.put("fails", Any())
        }
        if (inPlace) into.obj(key) { block(it) } else into.put(key, JsonObject.builder().also { block(it) }.build())
    }

    private fun apart(depth: Int) = JsonArray.builder().also { elements(it, depth) }.build()

    private fun elements(into: JsonArray.Builder, depth: Int): Unit = repeat(random.nextInt(4)) {
        attempt {
            when {
                random.nextBoolean() -> into.addAll(List(2) { leaves.random(random) })
                inPlace -> into.obj { members(it, depth + 1) }
                else -> into.add(JsonObject.builder().also { members(it, depth + 1) }.build())
            }
        }
    }

    private fun attempt(step: () -> Unit) {
        seen.add(runCatching(step).exceptionOrNull()?.javaClass ?: "")
    }
}

private fun inBlock(block: (JsonObject.Builder) -> Unit) = JsonObject.builder().obj("o", block).build().objectAt("/o")

/** The Java builders' nested blocks. */
class NestingSpec :
    FunSpec({
        test("a block in place gives what a builder that stands apart gives") {
            repeat(runs(4000)) { seed ->
                val (inPlace, apart) = listOf(true, false).map {
                    Script(seed, it).run { "${JsonObject.builder().obj("o") { o -> members(o, 0) }.build()} $seen" }
                }
                inPlace shouldBe apart
            }
        }

        test("a response is the same however often it has been built, and whether or not its like was read") {
            repeat(400) { round ->
                val tree = JsonArray.builder().objects(listOf(1, 2)) { row, n ->
                    row.num("row", n).arr("cells") { it.add(round).arr { } }.obj("none") { }
                }.build()
                "$tree" shouldBe """[{"row":1,"cells":[$round,[]],"none":{}},{"row":2,"cells":[$round,[]],"none":{}}]"""
                if (round % 150 == 149) tree.intAt("/1/cells/0") shouldBe round
            }
        }

        test("a failure names its whole path, and a group does not reach into a block") {
            shouldThrow<JsonDataException> {
                JsonObject.builder().objects("a/b", listOf("1", "x")) { row, n -> row.obj("in") { it.num("n", n) } }
            }.path() shouldBe "/a~1b/1/in/n"
            "${JsonObject.builder().str { g -> g.obj("o") { it.put("n", 1) } }.build()}" shouldBe """{"o":{"n":1}}"""
        }

        test("a builder is refused after its block, however that ended") {
            val kept = ArrayList<JsonObject.Builder>()
            inBlock { kept += it.put("a", 1) }
            runCatching { inBlock { it.also(kept::add).put("a", Any()) } }
            val uses =
                listOf<JsonObject.Builder.() -> Any>({ put("b", 2) }, { remove("a") }, { build() }, { obj("c") {} })
            for (use in uses) kept.forEach { shouldThrow<IllegalStateException> { use(it) } }
            kept.size shouldBe 2
        }

        test("a block may go on in another thread") {
            val tree = inBlock { outer ->
                outer.put("a", 1).obj("b") { inner -> thread { inner.put("c", 2) }.join().also { inner.put("d", 3) } }
                outer.put("e", 4)
            }
            "$tree" shouldBe """{"a":1,"b":{"c":2,"d":3},"e":4}"""
        }

        test("threads that race in one block put nothing into another response, and take nothing from one") {
            repeat(runs(300)) { round ->
                val racers = ArrayList<Thread>()
                val raced = runCatching {
                    inBlock { shared ->
                        racers += thread { runCatching { repeat(300) { shared.put("racer$it", "RACE") } } }
                        repeat(300) { shared.put("owner$it", "RACE") }
                    }.toString()
                }
                repeat(20) { "${inBlock { it.put("secret", round) }}" shouldBe """{"secret":$round}""" }
                racers.forEach(Thread::join)
                ("secret" in raced.getOrDefault("")) shouldBe false
            }
        }

        test("threads that add to one block lose no member and no element") {
            repeat(runs(100)) {
                fun inFourThreads(add: (String) -> Unit) {
                    val start = CyclicBarrier(4)
                    val work = { id: Int -> start.await().let { repeat(500) { add("t$id.$it") } } }
                    List(3) { thread { work(it) } }.also { work(3) }.forEach(Thread::join)
                }
                val tree = inBlock { block ->
                    block.obj("members") { o -> inFourThreads { key -> o.obj(key) { it.put("n", 1) } } }
                    block.arr("elements") { a -> inFourThreads { a.add(it) } }
                }
                listOf(tree.objectAt("/members").size(), tree.arrayAt("/elements").toSet().size) shouldBe
                    listOf(2000, 2000)
            }
        }

        test("what a thread adds as its block ends is in the value, or is refused") {
            repeat(runs(2000)) {
                var added = 0
                lateinit var racer: Thread
                val tree = inBlock { block ->
                    racer = thread { runCatching { repeat(50) { block.put("k$it", it).also { added++ } } } }
                    repeat(it * 20) { Thread.onSpinWait() }
                }
                racer.join()
                tree.size() shouldBe added
            }
        }

        test("addAll and putAll add nothing if their source throws half-way, whatever it throws") {
            for (failure in listOf(IOException(), IllegalStateException(), AssertionError())) {
                val values = sequenceOf(1, 2).map { if (it == 2) throw failure else it }
                val array = JsonArray.builder().add(0)
                shouldThrow<Throwable> { array.addAll(values.asIterable()) } shouldBe failure
                val members = JsonObject.builder()
                shouldThrow<Throwable> { members.putAll(mapOf("a" to 1, "b" to values.asIterable())) } shouldBe failure
                "${array.build()}${members.build()}" shouldBe "[0]{}"
            }
        }

        test("embedding a tree allocates no more for a large one") {
            val large = Json.decode(Json.encode(List(100_000) { "element" }))
            val threads = ManagementFactory.getThreadMXBean() as ThreadMXBean
            inBlock { it.put("data", large) }
            val before = threads.currentThreadAllocatedBytes
            val tree = inBlock { it.put("data", large).put("list", listOf(large)) }
            threads.currentThreadAllocatedBytes - before shouldBeLessThan 100_000
            tree.at("/list/0") shouldBe large
        }

        test("blocks nest as deep as the ceiling, and no deeper") {
            fun nest(builder: JsonArray.Builder, levels: Int) {
                if (levels > 0) builder.arr { nest(it, levels - 1) }
            }
            var lengths = emptyList<Any?>()
            Thread(null, {
                lengths = listOf(999, 1000).map { levels ->
                    runCatching { "${JsonArray.builder().also { nest(it, levels) }.build()}".length }
                        .getOrElse { it.javaClass }
                }
            }, "deep", 16L shl 20).apply { start() }.join()
            lengths shouldBe listOf(2000, JsonLimitException::class.java)
        }
    })
