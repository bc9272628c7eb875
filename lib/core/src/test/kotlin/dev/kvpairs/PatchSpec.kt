package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kotlin.random.Random

private val short = JsonCodec.builder().allowBareKey(true).allowSingleQuote(true).allowTags(true).build()

private fun patched(tree: String, operations: String) = short.decode(tree).patch(short.decode("[$operations]"))

/** The situations of RFC 6902's appendix A, in data of our own, and then the corners of its section 4. */
private val applied = listOf(
    Triple("{id:1}", "{op:'add',path:'/to',value:'Ada'}", "{id:1,to:'Ada'}"),
    Triple("{ids:[1,3]}", "{op:'add',path:'/ids/1',value:2}", "{ids:[1,2,3]}"),
    Triple("{id:1,to:'Ada'}", "{op:'remove',path:'/id'}", "{to:'Ada'}"),
    Triple("{ids:[1,2,3]}", "{op:'remove',path:'/ids/1'}", "{ids:[1,3]}"),
    Triple("{id:1,to:'Ada'}", "{op:'replace',path:'/id',value:2.50}", "{id:2.50,to:'Ada'}"),
    Triple("{a:{x:1,y:2},b:{z:3}}", "{op:'move',from:'/a/y',path:'/b/w'}", "{a:{x:1},b:{z:3,w:2}}"),
    Triple("{ids:[0,1,2,3]}", "{op:'move',from:'/ids/1',path:'/ids/3'}", "{ids:[0,2,3,1]}"),
    Triple("{a:'x',b:[0,2]}", "{op:'test',path:'/a',value:'x'},{op:'test',path:'/b/1',value:2.0}", "{a:'x',b:[0,2]}"),
    Triple("{id:1}", "{op:'add',path:'/kid',value:{pet:{}}}", "{id:1,kid:{pet:{}}}"),
    Triple("{id:1}", "{op:'add',path:'/to',value:null,from:7,other:1}", "{id:1,to:null}"),
    Triple("{'/':1,'~1':2}", "{op:'test',path:'/~01',value:2}", "{'/':1,'~1':2}"),
    Triple("{ids:[1]}", "{op:'add',path:'/ids/-',value:[2,3]}", "{ids:[1,[2,3]]}"),
    Triple("{id:1}", "{op:'add',path:'',value:[]},{op:'add',path:'/0',value:1}", "[1]"),
    Triple("{a:1,b:2}", "{op:'add',path:'/a',value:3},{op:'move',from:'/a',path:'/a'}", "{a:3,b:2}"),
    Triple("{a:{b:[1]}}", "{op:'move',from:'/a/b',path:''}", "[1]"),
    Triple("{a:{x:1,y:2}}", "{op:'test',path:'/a',value:{y:2,x:1}},{op:'replace',path:'',value:0}", "0"),
    Triple(
        "{a:[]}",
        "{op:'add',path:'/a/-',value:1},{op:'copy',from:'/a',path:'/b'},{op:'remove',path:'/a/0'}",
        "{a:[],b:[1]}",
    ),
    Triple("{'-':1}", "{op:'copy',from:'',path:'/'},{op:'remove',path:'/-'}", "{'':{'-':1}}"),
    Triple("('tag')[1]", "{op:'add',path:'/0',value:0}", "('tag')[0,1]"),
)

/** Each operation that fails on the tree of the test, under the member that is at fault. */
private val refused = mapOf(
    "" to listOf("7", "[]"),
    "/op" to listOf("{path:''}", "{op:'s3cret'}", "{op:1,path:''}"),
    "/path" to
        listOf("{op:'remove'}", "{op:'remove',path:1}", "{op:'remove',path:''}", "{op:'move',from:'/o',path:'/o/x'}") +
        listOf("s3cret", "/~2", "/no/s3cret", "/ids/3", "/ids/01", "/ids/-1", "/ids/x", "/n/0", "/ids/-/0")
            .flatMap { listOf("{op:'add',path:'$it',value:1}", "{op:'copy',from:'/n',path:'$it'}") } +
        listOf("/s3cret", "/ids/2", "/ids/-", "/n/0")
            .flatMap { path -> listOf("remove", "replace", "test").map { "{op:'$it',path:'$path',value:1}" } },
    "/from" to listOf("move", "copy").flatMap {
        listOf("{op:'$it',path:'/x'}", "{op:'$it',from:'/x',path:'/x'}", "{op:'$it',from:'/ids/-',path:'/x'}")
    },
    "/value" to listOf("add", "replace", "test").map { "{op:'$it',path:'/n'}" } +
        listOf("{op:'test',path:'/n',value:'10'}", "{op:'test',path:'/ids',value:[2,1]}"),
)

/** Makes a random change to [list], most often at an end or in the middle, and returns it as an operation. */
private fun Random.change(list: ArrayList<Int>, growing: Boolean): Map<String, Any> {
    fun indexBelow(bound: Int) = listOf(0, bound - 1, bound / 2, nextInt(bound), nextInt(bound)).random(this)
    val usual = if (growing) "add" else "remove"
    val op = if (list.isEmpty()) "add" else listOf(usual, usual, usual, "move", "replace", "test").random(this)
    val index = indexBelow(if (op == "add") list.size + 1 else list.size)
    val path = if (index == list.size && nextBoolean()) "/-" else "/$index"
    val from = indexBelow(maxOf(list.size, 1))
    val value = if (op == "test") list[index] else nextInt()
    when (op) {
        "add" -> list.add(index, value)
        "remove" -> list.removeAt(index)
        "move" -> list.add(index, list.removeAt(from))
        "replace" -> list[index] = value
    }
    return mapOf("op" to op, "from" to "/$from", "path" to path, "value" to value)
}

class PatchSpec :
    FunSpec({
        test("each operation does what RFC 6902 says") {
            for ((tree, operations, expected) in applied) {
                withClue(operations) {
                    short.encode(patched(tree, operations)) shouldBe
                        short.encode(short.decode(expected))
                }
            }
        }

        test("random changes to an array, as it grows and is emptied in turn, give what they give on an ArrayList") {
            repeat(60) { seed ->
                val random = Random(seed)
                val list = ArrayList(List(listOf(0, 1, 17, 300, 2000)[seed % 5]) { it })
                val original = Json.of(list)
                val phaseLength = random.nextInt(1, 1500)
                val operations = List(3000) { random.change(list, growing = (it / phaseLength + seed) % 2 == 0) }
                withClue("seed $seed") { original.patch(Json.of(operations)) shouldBe Json.of(list) }
            }
        }

        test("a failure points into the patch, and has none of its values") {
            for ((member, operations) in refused) {
                for (operation in operations) {
                    withClue(operation) {
                        val error = shouldThrow<JsonDataException> {
                            patched("{n:10,ids:[1,2],o:{}}", "{op:'add',path:'/new',value:1},$operation")
                        }
                        Pair(error.path(), Problem.from(error).status()) shouldBe Pair("/1$member", 400)
                        error.message shouldNotContain "s3cret"
                    }
                }
            }
            shouldThrow<JsonDataException> { json("{}").patch(json("{}")) }.message shouldContain
                "an array of operations"
        }

        test("copies that would outgrow the default maxSize are refused") {
            fun doubled(times: Int) = patched("[1]", List(times) { "{op:'copy',from:'',path:'/-'}" }.joinToString())
            doubled(23).at("/23/22/0") shouldBe json("1")
            shouldThrow<JsonDataException> { doubled(200) }.path() shouldBe "/23/from"
        }

        test("a patch cannot nest a tree past the ceiling, though it may once the deep part is gone") {
            val tree = Json.of(mapOf("deep" to listOf(nestedArrays(998)), "o" to emptyMap<String, Int>()))
            val (touch, move) = listOf("{op:'add',path:'/deep/-',value:1}", "{op:'move',from:'/deep',path:'/o/deep'}")
            shouldThrow<JsonDataException> { tree.patch(short.decode("[$touch,$move]")) }.path() shouldBe "/1/path"
            "${tree.patch(short.decode("[$touch,{op:'remove',path:'/deep/0'},$move]"))}" shouldBe
                """{"o":{"deep":[1]}}"""
        }
    })
