package dev.kvpairs.dsl

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import kotlinx.coroutines.yield

private suspend fun <T> after(turns: Int, value: T): T = value.also { repeat(turns) { yield() } }

/** Blocks that suspend, interleave and are kept. */
class CoroutineSpec :
    FunSpec({
        test("a group does not reach into another coroutine of its block") {
            val body = jsonObject {
                runBlocking {
                    launch { bool { "vip" to after(2, 1) } }
                    launch { "balance" to after(1, 250) }
                }
            }
            "$body" shouldBe """{"balance":250,"vip":true}"""
        }

        test("groups that overlap leave nothing in force") {
            val body = jsonObject {
                runBlocking {
                    for (n in 1..2) launch { str { "s$n" to after(n, n) } }
                    for (n in 3..4) launch { withoutNulls { "n$n" to after<Int?>(n, null) } }
                }
                "count" to 3
                "next" to null
            }
            "$body" shouldBe """{"s1":"1","s2":"2","count":3,"next":null}"""
        }

        test("interleaved blocks keep their own nesting, and a cancelled one adds nothing") {
            val body = jsonObject {
                "first" to 0
                runBlocking {
                    launch { obj("slow") { repeat(3) { "m$it" to after(1, it) } } }
                    val lost = launch { obj("lost") { put("a", 1).also { awaitCancellation() } } }
                    launch { arr("quick") { obj { "n" to after(1, 1) } }.also { lost.cancel() } }
                }
            }
            "$body" shouldBe """{"first":0,"quick":[{"n":1}],"slow":{"m0":0,"m1":1,"m2":2}}"""
        }

        test("responses that suspend and change threads each get their own members") {
            val bodies = coroutineScope {
                List(2000) { id ->
                    async(Dispatchers.Default) {
                        jsonObject {
                            "id" to after(1, id)
                            objects("rows", 1..2) { "of" to withContext(Dispatchers.IO) { id } }
                        }
                    }
                }.awaitAll()
            }
            bodies.map { "$it" } shouldBe List(2000) { """{"id":$it,"rows":[{"of":$it},{"of":$it}]}""" }
        }

        test("a scope is refused after its block, and changes no response") {
            val late = ArrayList<() -> Unit>()
            val body = jsonObject {
                late += { "late" to 1 }
                num { late += { "late" to 1 } }
                withoutNulls { late += { "late" to null } }
                obj("o") { late += { obj("late") { } } }
                arr("a") { late += { add("late") } }
                late.drop(1).forEach { shouldThrow<IllegalStateException>(it) }
            }
            "${jsonObject { late.forEach { shouldThrow<IllegalStateException>(it) } }}" shouldBe "{}"
            "$body" shouldBe """{"o":{},"a":[]}"""
        }
    })
