package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import dev.kvpairs.ToJson
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.serialization.Contextual
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import java.lang.ref.WeakReference
import java.net.URL
import java.net.URLClassLoader
import java.time.DayOfWeek
import java.time.Instant
import java.util.Locale
import java.util.UUID
import java.util.function.Supplier

private fun placeOf(type: Class<*>): URL = type.protectionDomain.codeSource.location

val libraries = listOf(
    Unit::class.java,
    KSerializer::class.java,
    kotlinx.serialization.json.Json::class.java,
).map(::placeOf)
val kvpairs = listOf(JsonValue::class.java, JsonFormat::class.java).map(::placeOf)
val application = listOf(placeOf(Deployed::class.java))

/** What this loader's own copy of [type] supplies. */
fun ClassLoader.run(type: Class<out Supplier<String>>) =
    "${(loadClass(type.name).getConstructor().newInstance() as Supplier<*>).get()}"

/** An application that gives kvpairs its own classes and the JDK's, in every way that is remembered by class. */
class Deployed : Supplier<String> {
    @Serializable
    sealed interface Event

    @Serializable
    class Paid(val state: State, @Contextual val by: Own) : Event

    @Serializable
    enum class State { OPEN, }

    enum class Plain { ONE }

    class Own : ToJson {
        override fun toJson(): JsonValue = Json.of(1)
    }

    @JvmInline
    value class Id(val number: Int)

    override fun get(): String {
        val event: Event = Paid(State.OPEN, Own())
        val view = jsonView<Event>("Event") {
            "event" to { it }
            "days" to { setOf(DayOfWeek.MONDAY) }
        }
        val body = jsonObject {
            "viewed" to view.toJson(event)
            "all" to listOf(event, Plain.ONE, UUID(0, 0), Instant.EPOCH, 1u, hashMapOf(Pair(1, 2)), Locale.UK)
            "id" to Id(1)
            "day" to DayOfWeek.MONDAY
            "state" to State.OPEN
        }
        view.schema()
        return body.read { "${get<Id>("id").number} ${get<DayOfWeek>("day")} ${get<State>("state")}" }
    }
}

private fun deployAndDrop(places: List<URL>, parent: ClassLoader) = URLClassLoader(places.toTypedArray(), parent).use {
    it.run(Deployed::class.java) shouldBe "1 MONDAY OPEN"
    WeakReference(it)
}

class UndeploySpec :
    FunSpec({
        /** Runs a JVM of its own, since it must fill the heap to clear what kotlinx and the JDK hold softly. */
        fun outcomeOf(layout: String): String {
            val java = "${System.getProperty("java.home")}/bin/java"
            val classPath = System.getProperty("java.class.path")
            return ProcessBuilder(
                java,
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Undeployment::class.java.name,
                layout,
            )
                .redirectErrorStream(true).start().inputReader().readLines().last()
        }

        test("an application's loader is collected, with kvpairs in a parent loader") {
            outcomeOf("parent") shouldBe "collected"
        }

        test("an application's loader is collected, with kvpairs in it") {
            outcomeOf("own") shouldBe "collected"
        }
    })

object Undeployment {
    private lateinit var server: ClassLoader

    @JvmStatic
    fun main(args: Array<String>) {
        val shared = if (args[0] == "parent") libraries + kvpairs else emptyList()
        server = URLClassLoader(shared.toTypedArray(), ClassLoader.getPlatformClassLoader())
        val loader = deployAndDrop(libraries + kvpairs + application - shared.toSet(), server)
        // Running out of memory clears the soft references.
        runCatching { generateSequence { ByteArray(1 shl 20) }.toList() }
        repeat(10) { if (loader.get() != null) System.gc() }
        println(if (loader.get() == null) "collected" else "pinned")
    }
}
