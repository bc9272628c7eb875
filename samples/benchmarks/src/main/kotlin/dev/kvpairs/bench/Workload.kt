package dev.kvpairs.bench

import com.alibaba.fastjson2.JSONArray
import com.alibaba.fastjson2.JSONObject
import dev.kvpairs.Json
import dev.kvpairs.Mapping
import java.math.BigDecimal
import java.util.function.Supplier

/** The operation that is timed. It is a type of the JDK, so that it can come out of a release's class loader. */
internal typealias Work = Supplier<Any>

/** Whether a contender is the present kvpairs, another library, or a past release whose name is its version. */
internal enum class Side { OURS, PEER, RELEASE }

/** One way to do a workload. [setUp] is not timed, and returns the work that is. */
internal class Contender(val name: String, val side: Side, val setUp: () -> Work)

/** One task, which every contender must carry out with the same result. */
internal class Workload(val name: String, val contenders: List<Contender>) {
    fun namesOn(vararg sides: Side) = contenders.filter { it.side in sides }.map { it.name }

    fun prepare(contender: Contender): Work =
        if (contender.side == Side.RELEASE) prepareOnRelease(name, contender.name) else contender.setUp()

    /** Fails unless all contenders come to equal documents, equal objects or equal checksums. */
    fun checkAgreement() {
        val results = contenders.associate { it.name to comparable(prepare(it).get()) }
        val first = contenders.first().name
        val others = results.filterValues { it != results.getValue(first) }.keys
        check(others.isEmpty()) { "On $name, $others do not give what $first gives" }
    }
}

/** Every library's text or tree becomes a tree of ours. All trees but fastjson2's print themselves without loss. */
private fun comparable(result: Any): Any = when (result) {
    is Invoices, is Long -> result
    is ByteArray -> withDoubles(result)
    is JSONObject, is JSONArray -> withDoubles(Fastjson.encode(result))
    else -> withDoubles(result.toString().toByteArray())
}

/** Libraries spell one double in different ways, so fractions are compared as doubles. */
private fun withDoubles(document: ByteArray): Any {
    val mapping = Mapping.builder().convert(BigDecimal::class.java) { it.toDouble() }.build()
    return mapping.toJson(mapping.toJava(Json.decode(document)))
}

/** The work that [Timed] repeats. A workload against the peers may share its name with one against a release. */
public fun prepare(workload: String, contender: String): Supplier<Any> =
    (peerWorkloads + releaseWorkloads).filter { it.name == workload }
        .firstNotNullOf { named -> named.contenders.find { it.name == contender }?.let(named::prepare) }
