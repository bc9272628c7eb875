package dev.kvpairs.fuzz

import java.io.File

/** A fuzz target, and its inputs: one a line, with each byte that is not printable ASCII as `%` and two hex digits. */
enum class Target(val owner: Any, val run: (ByteArray) -> Unit) {
    DECODER(DecoderTarget, DecoderTarget::fuzzerTestOneInput),
    NUMBER(NumberTarget, NumberTarget::fuzzerTestOneInput),
    PATCH(PatchTarget, PatchTarget::fuzzerTestOneInput),
    POINTER(PointerTarget, PointerTarget::fuzzerTestOneInput),
    ;

    val file = File("src/test/resources/fuzz/${name.lowercase()}.txt")

    fun inputs(): List<ByteArray> = file.readLines().map { line ->
        Regex("%(..)").replace(line) { "${it.groupValues[1].toInt(16).toChar()}" }.toByteArray(Charsets.ISO_8859_1)
    }

    fun save(inputs: List<ByteArray>) = file.writeText(inputs.map(::asLine).sorted().joinToString("") { "$it\n" })
}

fun asLine(input: ByteArray): String = input.joinToString("") { byte ->
    val char = byte.toInt().toChar()
    if (char in '!'..'~' && char != '%') "$char" else "%%%02X".format(byte)
}
