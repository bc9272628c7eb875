package dev.kvpairs.cli

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import io.kotest.matchers.string.shouldNotContain
import java.io.File

private class Outcome(val status: Int, val bytes: ByteArray, val errors: String) {
    val text get() = bytes.decodeToString()
}

/** Starts the jar in a locale that knows nothing but ASCII. */
private fun start(args: List<String>): Process {
    val java = listOf("${System.getProperty("java.home")}/bin/java", "-Xmx64m", "-XX:TieredStopAtLevel=1")
    return ProcessBuilder(java + listOf("-Duser.language=tr", "-jar", "target/kvpairs.jar") + args)
        .apply { environment()["LC_ALL"] = "C" }
        .start()
}

private fun kvpairs(args: String, input: String = ""): Outcome {
    val process = start(args.split(" ").filter(String::isNotEmpty))
    process.outputStream.use { it.write(input.toByteArray()) }
    val bytes = process.inputStream.readBytes()
    val errors = process.errorStream.readBytes().decodeToString()
    errors shouldNotContain "\tat "
    return Outcome(process.waitFor(), bytes, errors)
}

class CommandSpec :
    FunSpec({
        val folder = tempdir()
        fun file(name: String, bytes: ByteArray) = File(folder, name).apply { writeBytes(bytes) }.path

        test("the default is pretty UTF-8, whatever the locale") {
            val outcome = kvpairs("", """{"b":"ñ","a":[1.50]}""")
            outcome.text shouldBe "{\n   \"b\" : \"ñ\",\n   \"a\" : [\n      1.50\n   ]\n}\n"
            outcome.status shouldBe 0
        }

        test("each format has its encoding") {
            for (encoding in listOf("utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be")) {
                kvpairs("-f json -t json-$encoding", "[ \"😀\" ]").bytes shouldBe
                    "[\"😀\"]".toByteArray(charset(encoding))
            }
            kvpairs("-t none", "[1]").run { status to text } shouldBe (0 to "")
        }

        test("flags reach the codec") {
            listOf(
                Triple("-t json --canonical --ascii", """{"b":"é","a":1}""", """{"a":1,"b":"\u00e9"}"""),
                Triple("-t json --latin1 --escape-slash --html-safe", "\"é山/<\"", "\"é\\u5c71\\/\\u003c\""),
                Triple("--no-space-before --indent-length 1", """{"a":1}""", "{\n \"a\": 1\n}\n"),
                Triple("-t json --space-before --space-after", """{"a":[1,2]}""", """{"a" : [1, 2]}"""),
                Triple("-t json --pretty --no-indent", """{"a":1}""", """{"a" : 1}"""),
                Triple("-t json --relaxed --allow-bare-key --allow-single-quote", "{a:'b',} # c", """{"a":"b"}"""),
                Triple("-t json --loose --allow-tags", "(\"P\")[\"\n\"]", "(\"P\")[\"\\n\"]"),
                Triple("--rfc8785", """{"b":1.0,"a":1E30}""", """{"a":1e+30,"b":1}"""),
                Triple("--lines", "{ \"a\": 1 }\r\n\r\n2", "{\"a\":1}\n2\n"),
            ).forEach { (args, input, output) -> kvpairs(args, input).text shouldBe output }
        }

        test("an error gives the file, the place, an excerpt and the flag") {
            val path = file("bad.json", "{\n  \"é\": [1,]\n}".toByteArray())
            val outcome = kvpairs(path)
            outcome.status shouldBe 1
            outcome.errors.lines() shouldBe listOf(
                "$path:2:11: Expected a value but found a closing bracket after an end-comma at /é/1 " +
                    "(line 2, column 11); use --relaxed to allow a trailing comma",
                "    \"é\": [1,]",
                "            ^",
                "",
            )
        }

        test("each refusal names its flag") {
            listOf(
                Triple("", "['a']", "--allow-single-quote"),
                Triple("", "{}\n{}", "--lines"),
                Triple("--max-depth 1", "[[]]", "--max-depth"),
                Triple("--max-size 3", "[1,2]", "--max-size"),
                Triple("--max-number-length 2", "123", "--max-number-length"),
                Triple("--no-allow-nonref", "1", "--allow-nonref"),
                Triple("--reject-duplicate-keys", """{"a":1,"a":2}""", "--reject-duplicate-keys"),
            ).forEach { (args, input, flag) ->
                val outcome = kvpairs(args, input)
                outcome.status shouldBe 1
                outcome.errors shouldMatch Regex("<stdin>:\\d+:\\d+: .*$flag.*\n.*\n *\\^\n")
            }
        }

        test("every file is tried, and a missing one is bad input") {
            val wide = file("wide.json", "\ufeff[1]\r\n".toByteArray(Charsets.UTF_16LE))
            val outcome = kvpairs("-t json $wide $folder/none.json $folder -", "2")
            outcome.text shouldBe "[1]\n2\n"
            outcome.errors shouldContain "none.json: No such file"
            outcome.status shouldBe 1
        }

        test("bad usage exits with 2") {
            for (args in listOf(
                "--nope",
                "-t yaml",
                "-f yaml",
                "--max-depth 1001",
                "--max-size x",
                "--rfc8785 --ascii",
            )) {
                kvpairs(args).run { status to text } shouldBe (2 to "")
            }
        }

        test("help and version") {
            kvpairs("--help").text shouldContain "json-utf-32be"
            kvpairs("--version").text shouldMatch Regex("kvpairs \\d+\\.\\d+\\.\\d+\\S*\\s+")
        }

        test("lines come through as they arrive, up to the first error") {
            val process = start(listOf("--lines"))
            val output = process.inputReader()
            process.outputWriter().apply { write("[ 1 ]\n") }.flush()
            output.readLine() shouldBe "[1]"
            process.outputWriter().use { it.write("2\noops\n3\n") }
            output.readLines() shouldBe listOf("2")
            process.errorReader().readLine() shouldContain "<stdin>:3:1:"
            process.waitFor() shouldBe 1
        }

        test("a closed pipe ends the command quietly") {
            val process = start(listOf("--lines", file("many.jsonl", "[1]\n".repeat(500_000).toByteArray())))
            process.inputStream.close()
            process.errorStream.readBytes().decodeToString() shouldBe ""
            process.waitFor() shouldBe 0
        }

        test("running out of memory is a message") {
            val outcome = kvpairs(file("big.json", ("[" + "[0],".repeat(4_000_000) + "0]").toByteArray()))
            outcome.errors shouldContain "Out of memory"
            outcome.status shouldBe 1
        }
    })
