package dev.kvpairs.web

import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonView
import dev.kvpairs.Json
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.minLength
import jakarta.validation.Valid
import jakarta.validation.constraints.Size
import jakarta.xml.bind.annotation.XmlRootElement
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.context.ApplicationContext
import org.springframework.http.HttpEntity
import org.springframework.http.HttpStatus
import org.springframework.http.ProblemDetail
import org.springframework.http.ResponseEntity
import org.springframework.util.ClassUtils
import org.springframework.web.bind.annotation.ExceptionHandler
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RequestPart
import org.springframework.web.bind.annotation.RestController
import java.math.BigDecimal
import java.util.LinkedList
import java.util.Optional

// An application whose classes are bound, with the parts that are the same in MVC and WebFlux.

/** Its view leaves the password out, whatever the annotations say. */
@XmlRootElement
open class Saver(var name: String = "Ada", @get:JsonProperty("pw") var password: String = SECRET) {
    override fun toString() = "$name:$password"
}

class RichSaver : Saver()

class NewSaver(@field:Size(max = 5) var name: String = "", var age: Int = 0)

class Slice<T>(val content: List<T>)

@XmlRootElement
class Vault(var saver: Saver = Saver())

@XmlRootElement
class Signup(var saver: NewSaver? = null)

class Summary(@get:JsonView(Summary::class) val saver: Saver) {
    @get:JsonView(Signup::class)
    val hidden = "elsewhere"
}

class Command(
    @field:JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    @field:JsonSubTypes(JsonSubTypes.Type(NewSaver::class, name = "new"))
    var what: Any? = null,
)

class Overdrawn : RuntimeException()

object Bank {
    const val ADA = """{"name":"Ada","rate":1.50}"""

    val view = jsonView<Saver>("Saver") {
        "name" to { if (it.name == "damaged") Json.decode("{}").stringAt("/name") else it.name } with maxLength(9)
        "rate" to { BigDecimal("1.50") }
    }

    private val richView = jsonView<RichSaver>("RichSaver") { "rich" to { true } }

    private val form = jsonForm<NewSaver>("NewSaver") {
        val name = get<String>("name").with(minLength(2))
        val age = get<Int>("age")
        make { NewSaver(name().also { check(it != "bug") }, age()) }
    }

    val mapping: Mapping = Mapping.builder().bind(Saver::class.java, view).bind(RichSaver::class.java, richView)
        .bind(NewSaver::class.java, form).bind(Named::class.java, namedView).build()

    fun broken() = Saver("far too long a name")
}

abstract class Repository<In : Any, Out : Any> {
    abstract fun add(value: In): Out

    @PostMapping("/generic")
    fun addAll(@RequestBody values: List<@JvmSuppressWildcards In>): List<Out> = values.map(::add)
}

@RestController
class SaverRepository : Repository<NewSaver, Saver>() {
    override fun add(value: NewSaver) = RichSaver()
}

@EnableAutoConfiguration
@RestController
class BankIn {
    @PostMapping("/in/one")
    fun one(@Valid @RequestBody body: NewSaver) = Saver(body.name)

    @PostMapping("/in/entity")
    fun entity(body: HttpEntity<NewSaver>) = Saver("${body.body?.name}")

    @PostMapping("/in/absent")
    fun absent(@Valid @RequestBody(required = false) body: NewSaver?) = Saver(body?.name ?: "none")

    @PostMapping("/in/optional")
    fun optional(@RequestBody body: Optional<NewSaver>) = Saver(body.map { it.name }.orElse("none"))

    @PostMapping("/in/linked")
    fun linked(@RequestBody body: LinkedList<NewSaver>) = Saver(body.single().name)

    @PostMapping("/in/subtype")
    fun subtype(@RequestBody body: Command) = Saver((body.what as NewSaver).name)

    @PostMapping("/in/array")
    fun array(@RequestBody body: Array<NewSaver>) = Saver(body.single().name)

    @PostMapping("/in/map")
    fun map(@RequestBody body: Map<String, List<NewSaver>>) = Saver(body.getValue("a").single().name)

    @PostMapping("/in/nested")
    fun nested(@RequestBody body: Signup) = Saver("${body.saver?.name}")

    @PostMapping("/in/part")
    fun part(@RequestPart("saver") body: NewSaver) = Saver(body.name)

    @PostMapping("/in/parameters")
    fun parameters(body: NewSaver) = Saver(body.name)

    @PostMapping("/in/nested-parameters")
    fun nestedParameters(body: Signup) = Saver("${body.saver?.name}")

    @PostMapping("/in/unbound")
    fun unbound(@RequestBody body: Filter, query: Filter) = Filter(body.name + query.name)
}

@RestController
class BankOut(private val context: ApplicationContext) {
    @GetMapping("/out/declared")
    fun declared(): ResponseEntity<List<Saver>> = ResponseEntity.ok(listOf(RichSaver()))

    @GetMapping("/out/optional")
    fun optional(): Optional<Saver> = Optional.of(Saver())

    @GetMapping("/out/login")
    fun login() = Login(person)

    @GetMapping("/out/logins")
    fun logins() = listOf(Login(person))

    @GetMapping("/out/selected")
    fun selected() = Bank.view.select("rate").body(Saver())

    @JsonView(Summary::class)
    @GetMapping("/out/summary")
    fun summary() = Summary(Saver())

    @RequestMapping("/out/any/{kind}")
    fun any(@PathVariable("kind") kind: String): Any = when (kind) {
        "bare" -> Saver()
        "subclass" -> object : Saver() {}
        "array" -> arrayOf(Saver())
        "slice" -> Slice(listOf(Saver()))
        "map" -> mapOf("a" to listOf(Saver()))
        "vault" -> Vault()
        "key" -> mapOf(Saver() to 1)
        "detail" -> ProblemDetail.forStatus(HttpStatus.CONFLICT).apply { setProperty("saver", Saver()) }
        "broken" -> Bank.broken()
        "damaged" -> Saver("damaged")
        "broken-late" -> Slice(List(2000) { Saver() } + Bank.broken())
        else -> throw Overdrawn()
    }

    @ExceptionHandler
    fun overdrawn(ignored: Overdrawn) = ResponseEntity.status(402).body(Slice(listOf(Saver())))

    /** What a cache would store, which uses the application's mapper. */
    @GetMapping("/cached")
    fun cached(): String {
        val name =
            if (isBoot3) "com.fasterxml.jackson.databind.ObjectMapper" else "tools.jackson.databind.json.JsonMapper"
        val type = ClassUtils.forName(name, null)
        return "${type.getMethod("writeValueAsString", Any::class.java).invoke(context.getBean(type), Saver())}"
    }

    @PostMapping("/raw", produces = [JSON])
    fun raw(@RequestBody body: String) = body
}
