package dev.kvpairs

import dev.kvpairs.fuzz.PatchTarget
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import kotlin.random.Random

private fun diff(source: String, target: String) = json(source).diff(json(target))
    .joinToString { "${it.stringAt("/op")} ${it.stringAt("/path")} ${it.at("/value") ?: ""}".trim() }

/** [tree] with a few changes at random places. */
private fun edited(tree: JsonValue, random: Random): JsonValue = when {
    random.nextInt(10) == 0 -> Trees.tree(random, 2)

    tree is JsonArray -> Json.of(
        tree.flatMap {
            List(listOf(0, 1, 1, 1, 2).random(random)) { _ -> edited(it, random) }
        },
    )

    tree is JsonObject -> Json.of(tree.asMap().filter { random.nextInt(6) > 0 }.mapValues { edited(it.value, random) })

    else -> tree
}

private fun commonLength(a: List<Int>, b: List<Int>): Int = a.fold(List(b.size + 1) { 0 }) { above, x ->
    b.indices.runningFold(0) { left, j -> if (x == b[j]) above[j] + 1 else maxOf(left, above[j + 1]) }
}.last()

class DiffSpec :
    FunSpec({
        test("a diff touches only what differs") {
            diff("""{"a":1,"b":[{"c":2}]}""", """{"b":[{"c":2}],"a":1}""") shouldBe ""
            diff("""{"a/~":25.5,"b":1,"c":"1"}""", """{"a/~":25.50,"c":1,"d":null}""") shouldBe
                "replace /a~1~0 25.50, remove /b, replace /c 1, add /d null"
            diff("[1,2,3,4,5]", "[0,1,2,4,5,6]") shouldBe "add /0 0, remove /3, add /5 6"
            diff("""[7,{"n":1,"k":0},8]""", """[7,{"n":2,"k":0},8]""") shouldBe "replace /1/n 2"
            diff("[0,1,0,1]", "[1,1,0,0]") shouldBe "replace /0 1, replace /3 0"
            diff("[]", "{}") shouldBe "replace  {}"
        }

        test("a tree patched with its diff to another is that one, spelled the same") {
            val random = Random(13)
            repeat(runs(3000)) {
                val tree = Trees.tree(random, 4)
                PatchTarget.checkDiff(tree, edited(tree, random))
                PatchTarget.checkDiff(tree, Trees.tree(random, 3))
            }
        }

        test("a patch does what a plain one does, and one that fails changes nothing") {
            val random = Random(14)
            repeat(runs(3000)) {
                val tree = Trees.tree(random, 4)
                val paths = (tree.diff(edited(tree, random)).map { it.stringAt("/path") } + "" + "/0" + "/-")
                val operations = List(random.nextInt(5)) {
                    val op = listOf("add", "remove", "replace", "move", "copy", "test").random(random)
                    val path = paths.random(random)
                    mapOf(
                        "op" to op,
                        "path" to path,
                        "from" to paths.random(random),
                        "value" to (tree.at(path) ?: tree),
                    )
                }
                PatchTarget.checkPatch(tree, Json.of(operations))
            }
        }

        test("an array takes no more operations than it has elements outside a longest common subsequence") {
            val random = Random(15)
            repeat(runs(2000)) {
                val (a, b) = List(2) { List(random.nextInt(14)) { random.nextInt(4) } }
                withClue("$a $b") {
                    Json.of(a).diff(Json.of(b)).size() shouldBeLessThanOrEqual a.size + b.size - 2 * commonLength(a, b)
                    PatchTarget.checkDiff(Json.of(a), Json.of(b))
                }
            }
        }

        test("more edits than one search takes are still found one by one") {
            val all = List(20_000) { it }
            val fewer = all.filter { it % 10 != 3 }
            listOf(Json.of(all).diff(Json.of(fewer)), Json.of(fewer).diff(Json.of(all))).map { it.size() } shouldBe
                listOf(2000, 2000)
        }
    })
