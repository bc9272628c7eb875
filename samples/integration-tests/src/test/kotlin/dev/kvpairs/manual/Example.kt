package dev.kvpairs.manual

import java.io.File

val projectRoot = File(System.getProperty("kvpairs.root"))

val manualPages: List<File> = listOf(projectRoot, File(projectRoot, "docs"))
    .flatMap { folder -> checkNotNull(folder.listFiles()).filter { it.extension == "md" }.sorted() }

/** A block of code in the manual, and the [output] that the text block right after it claims. */
class Example(val page: String, val line: Int, val language: String, private val code: String, val output: String?) {
    /** Each example has a package to itself. */
    val packageName = "${page.filter(Char::isLetter)}$line".lowercase()

    private val className = Regex("public class (\\w+)").find(code)?.groupValues?.get(1) ?: "Example"

    val fileName = "$packageName/$className.${if (language == "java") "java" else "kt"}"

    val mainClass = "$packageName.$className${if (language == "java") "" else "Kt"}"

    /** A whole source file: an example without `main` is its imports and then the body of one. */
    val source: String
        get() {
            val (imports, body) = code.lines().partition { it.startsWith("import ") }
            val (before, after) = when {
                " main(" in code -> "" to ""

                language == "java" ->
                    "public class Example { public static void main(String[] a) throws Exception {" to
                        "}}"

                else -> "fun main() {" to "}"
            }
            return (listOf("package $packageName;") + imports + before + body + after).joinToString("\n")
        }

    val needsSpring = "org.springframework" in code

    override fun toString() = "$page, line $line"
}

val examples: List<Example> = manualPages.flatMap { page ->
    val text = page.readText()
    Regex("```(kotlin|java)\n(.*?)```(?:\n```text\n(.*?)```)?", RegexOption.DOT_MATCHES_ALL).findAll(text).map {
        val line = text.take(it.range.first).lines().size
        Example(page.name, line, it.groupValues[1], it.groupValues[2], it.groups[3]?.value)
    }
}
