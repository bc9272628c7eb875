package dev.kvpairs.bench

import dev.kvpairs.dsl.jsonObject
import java.io.File
import java.net.URLClassLoader
import java.util.function.BiFunction
import java.util.function.Supplier

internal val releasedJars: List<File> =
    File(System.getProperty("released", "../shared/released/0.1.0")).listFiles().orEmpty().toList()

/** [FirstApi] on one version of the core. */
internal class OneByOne(override val name: String, load: () -> Class<*>) : Responder {
    @Suppress("UNCHECKED_CAST")
    private val api by lazy { load().getConstructor().newInstance() as BiFunction<String, Any, Supplier<Any>> }

    fun work(kind: String, data: Any): () -> Any = api.apply(kind, data)::get

    override fun respond(page: Orders) = work("respond", page).let { { it() as ByteArray } }

    override fun respond(feed: Feed) = work("respond", feed).let { { it() as ByteArray } }
}

internal val javaOneByOne = OneByOne(Builder.name) { FirstApi::class.java }

/** It is a contender only where its jars are. */
internal val release = OneByOne("kvpairs 0.1.0") { ReleaseLoader.loadClass(FirstApi::class.java.name) }

private val releaseUrls =
    releasedJars.map { it.toURI().toURL() } + FirstApi::class.java.protectionDomain.codeSource.location

/** Takes the core from the release, and [FirstApi] anew, so that it links to that. */
private object ReleaseLoader : URLClassLoader(releaseUrls.toTypedArray(), FirstApi::class.java.classLoader) {
    override fun loadClass(name: String, resolve: Boolean): Class<*> {
        val isOwn = name.startsWith("dev.kvpairs.") && (".bench." !in name || name == FirstApi::class.java.name)
        return if (isOwn) findLoadedClass(name) ?: findClass(name) else super.loadClass(name, resolve)
    }
}

/** The orders as classes with a `toJson` each would write them. */
internal fun dslOneByOne(page: Orders) = jsonObject {
    num { "page" to page.page }
    arr("orders") { for (order in page.orders) add(order.toJson()) }
}

private fun Orders.Order.toJson() = jsonObject {
    num { "id" to id }
    str {
        "number" to number
        "status" to status
        "createdAt" to createdAt
    }
    num {
        "total" to total
        "weight" to weight
    }
    bool { "paid" to paid }
    withoutNulls {
        "note" to note
        "error" to error
    }
    "customer" to customer.toJson()
    arr("lines") { for (line in lines) add(line.toJson()) }
}

private fun Orders.Customer.toJson() = jsonObject {
    num { "id" to id }
    str {
        "name" to name
        "email" to email
    }
    bool { "vip" to vip }
}

private fun Orders.Line.toJson() = jsonObject {
    str {
        "sku" to sku
        "title" to title
    }
    num {
        "quantity" to quantity
        "price" to price
    }
}
