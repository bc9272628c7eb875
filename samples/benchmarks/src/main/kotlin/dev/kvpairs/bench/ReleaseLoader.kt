package dev.kvpairs.bench

import java.io.File
import java.net.URLClassLoader
import java.util.function.BiFunction
import java.util.function.Supplier

/** The folder that has a folder of jars for each release. */
internal val released = File(System.getProperty("released", "../shared/released"))

/** Loads the benchmark a second time, linked to the jars of [version], and has that copy set the work up. */
@Suppress("UNCHECKED_CAST") // The copy of ReleaseSetUp is another class, so only its interface can be named here.
internal fun prepareOnRelease(workload: String, version: String): Work {
    val setUp = ReleaseLoader(version).loadClass(ReleaseSetUp::class.java.name).getConstructor().newInstance()
    return (setUp as BiFunction<String, String, Work>).apply(workload, version)
}

/** The way into a copy of the benchmark that a [ReleaseLoader] has loaded. */
internal class ReleaseSetUp : BiFunction<String, String, Supplier<Any>> {
    override fun apply(workload: String, version: String): Work =
        releaseWorkloads.single { it.name == workload }.contenders.single { it.name == version }.setUp()
}

/**
 * Takes kvpairs from a release, the benchmark's own classes anew so that they link to it, and all else from its parent.
 * A class that the release lacks is an error, as the present one must never be timed in its place.
 */
private class ReleaseLoader(version: String) :
    URLClassLoader(jarsOf(version).toTypedArray(), ReleaseLoader::class.java.classLoader) {
    override fun loadClass(name: String, resolve: Boolean): Class<*> = findLoadedClass(name) ?: when {
        name.startsWith("dev.kvpairs.bench.") -> copyOf(name)
        name.startsWith("dev.kvpairs.") -> findClass(name)
        else -> super.loadClass(name, resolve)
    }

    private fun copyOf(name: String): Class<*> {
        val file = parent.getResource(name.replace('.', '/') + ".class") ?: throw ClassNotFoundException(name)
        val bytes = file.readBytes()
        return defineClass(name, bytes, 0, bytes.size)
    }
}

private fun jarsOf(version: String) =
    checkNotNull(released.resolve(version).listFiles()) { "No release $version in $released" }
        .map { it.toURI().toURL() }
