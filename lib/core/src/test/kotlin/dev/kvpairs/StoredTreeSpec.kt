package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeSameInstanceAs
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream
import java.io.DataOutputStream
import java.io.InvalidObjectException
import java.io.ObjectInputStream
import java.io.ObjectOutputStream
import java.io.ObjectStreamClass
import java.io.ObjectStreamConstants
import java.util.Base64

private fun store(value: Any) = ByteArrayOutputStream().also { ObjectOutputStream(it).writeObject(value) }.toByteArray()

private fun load(bytes: ByteArray): Any = ObjectInputStream(bytes.inputStream()).readObject()

private const val SAMPLE_TEXT = """{"total":2500.10,"name":"ñ\ud83d","at":("Point")[1e2,null,true]}"""

/** Users have such bytes in their sessions and caches. Never change it; a new form gets a sample of its own. */
private const val SAMPLE = "rO0ABXNyABpkZXYua3ZwYWlycy5TZXJpYWxpemVkSnNvbgAAAAAAAAABAgABTAAEdGV4dHQAEkxqYXZhL2xhbmcv" +
    "U3RyaW5nO3hwdABBeyJ0b3RhbCI6MjUwMC4xMCwibmFtZSI6IsOxXHVkODNkIiwiYXQiOigiUG9pbnQiKVsxZTIs" +
    "bnVsbCx0cnVlXX0="

class StoredTreeSpec :
    FunSpec({
        val tags = codec("allowTags")

        test("every tree comes back equal, and spelled the same") {
            checkAll(Trees.any) { tree ->
                val back = load(store(tree))
                back shouldBe tree
                "$back" shouldBe "$tree"
            }
            load(store(JsonNull.INSTANCE)) shouldBeSameInstanceAs JsonNull.INSTANCE
        }

        test("so does one that is past the default limits") {
            for (tree in listOf(nestedArrays(1000), Json.of(java.math.BigInteger.TEN.pow(2000)))) {
                load(store(tree)) shouldBe tree
            }
        }

        test("the stored sample opens whole, and is still what is written") {
            val bytes = Base64.getDecoder().decode(SAMPLE)
            tags.encode(load(bytes) as JsonValue) shouldBe SAMPLE_TEXT
            store(tags.decode(SAMPLE_TEXT)) shouldBe bytes
        }

        test("damaged text is refused") {
            val bytes = store(json("[1]")).apply { this[lastIndex] = '}'.code.toByte() }
            shouldThrow<InvalidObjectException> { load(bytes) }
        }

        test("a stream that names the class of a tree is refused") {
            for (tree in listOf("{}", "[]", "\"\"", "1", "1e2", "true", "null").map(::json)) {
                val bytes = ByteArrayOutputStream()
                DataOutputStream(bytes).run {
                    writeShort(ObjectStreamConstants.STREAM_MAGIC.toInt())
                    writeShort(ObjectStreamConstants.STREAM_VERSION.toInt())
                    write(byteArrayOf(ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC))
                    writeUTF(tree.javaClass.name)
                    writeLong(ObjectStreamClass.lookup(tree.javaClass).serialVersionUID)
                    write(byteArrayOf(ObjectStreamConstants.SC_SERIALIZABLE, 0, 0))
                    write(byteArrayOf(ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL))
                }
                shouldThrow<InvalidObjectException> { load(bytes.toByteArray()) }
            }
        }
    })
