package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.coreAndDsl
import dev.kvpairs.manual.outputOf
import dev.kvpairs.manual.program
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldContainExactly
import io.kotest.matchers.string.shouldEndWith
import java.lang.module.ModuleDescriptor.Requires.Modifier.STATIC
import java.lang.module.ModuleFinder

class LoneCoreSpec :
    FunSpec({
        val core = coreAndDsl.single { "core" in it.name }

        test("a program compiles without a warning, and runs, with the core alone") {
            val folder = tempdir()
            compile(listOf(program("JavaUser.java")), listOf(core), folder, listOf("-Xlint:all", "-Werror"))
            outputOf("JavaUser", listOf(core, folder)) shouldEndWith "done\n"
        }

        test("its module needs no other at run time") {
            ModuleFinder.of(core.toPath()).findAll().single().descriptor().requires()
                .filterNot { STATIC in it.modifiers() }.map { it.name() } shouldContainExactly listOf("java.base")
        }
    })
