package dev.kvpairs.bench

/** A library's way to write the two shapes. Each function does its set-up, and returns the work that is timed. */
internal interface Responder {
    val name: String

    fun respond(page: Orders): () -> ByteArray

    fun respond(feed: Feed): () -> ByteArray
}

/** A library with a tree of its own, of type [T]. */
internal interface TreeLibrary<T : Any> : Responder {
    fun encode(tree: T): ByteArray

    fun tree(page: Orders): T

    fun tree(feed: Feed): T

    fun tree(counters: List<IntArray>): T

    override fun respond(page: Orders): () -> ByteArray = { encode(tree(page)) }

    override fun respond(feed: Feed): () -> ByteArray = { encode(tree(feed)) }
}

/** A library that is timed on whole documents too. */
internal interface DocumentLibrary<T : Any> : TreeLibrary<T> {
    fun decode(bytes: ByteArray): T

    /** Reads every key, string, number and boolean of [tree] into [sum]. */
    fun read(tree: T, sum: Sum)
}

/** What reading a document comes to. Equal sums show that the same values were read. */
internal data class Sum(var chars: Long = 0, var numbers: Long = 0, var flags: Int = 0) {
    fun add(text: String) {
        chars += text.length
    }

    fun add(number: Double) {
        numbers += number.toRawBits()
    }

    fun add(flag: Boolean) {
        flags += if (flag) 1 else 0
    }
}
