@file:UseSerializers(UuidAsText::class, InstantAsText::class, DateAsText::class)

package dev.kvpairs.bench

import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import java.time.Instant
import java.time.LocalDate
import java.util.UUID

/** kotlinx needs classes of its own, which are filled before timing. It has no `BigDecimal`, so it gets doubles. */
internal object Kotlinx {
    fun writing(page: Invoices): Work {
        val serializer = SerializableInvoices.serializer()
        val copy = Json.decodeFromString(serializer, nestedBlock(page).toString())
        return Work { Json.encodeToString(serializer, copy).toByteArray() }
    }
}

@Serializable
private data class SerializableInvoices(val page: Int, val invoices: List<Invoice>)

@Serializable
private data class Invoice(
    val id: UUID,
    val customer: String,
    val status: Status,
    val issuedAt: Instant,
    val dueOn: LocalDate,
    val total: Double,
    val tags: Set<String>,
    val labels: Map<String, String>,
    val items: List<Item>,
)

@Serializable
private enum class Status { DRAFT, SENT, PAID, OVERDUE }

@Serializable
private data class Item(val productId: UUID, val description: String, val quantity: Int, val unitPrice: Double)

private open class AsText<T : Any>(name: String, private val parse: (String) -> T) : KSerializer<T> {
    override val descriptor = PrimitiveSerialDescriptor(name, PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: T) = encoder.encodeString(value.toString())

    override fun deserialize(decoder: Decoder) = parse(decoder.decodeString())
}

private object UuidAsText : AsText<UUID>("java.util.UUID", UUID::fromString)

private object InstantAsText : AsText<Instant>("java.time.Instant", Instant::parse)

private object DateAsText : AsText<LocalDate>("java.time.LocalDate", LocalDate::parse)
