package dev.kvpairs.web

import com.fasterxml.jackson.core.JsonGenerator
import jakarta.servlet.http.HttpServletRequest
import jakarta.servlet.http.HttpServletResponse
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Import
import org.springframework.core.MethodParameter
import org.springframework.core.env.Environment
import org.springframework.http.HttpInputMessage
import org.springframework.http.MediaType
import org.springframework.http.ResponseEntity
import org.springframework.http.converter.HttpMessageConverter
import org.springframework.http.converter.json.GsonHttpMessageConverter
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter
import org.springframework.http.converter.xml.Jaxb2RootElementHttpMessageConverter
import org.springframework.http.server.ServerHttpRequest
import org.springframework.http.server.ServerHttpResponse
import org.springframework.util.LinkedMultiValueMap
import org.springframework.web.bind.annotation.ControllerAdvice
import org.springframework.web.bind.annotation.ExceptionHandler
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.client.RestClient
import org.springframework.web.servlet.ModelAndView
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer
import org.springframework.web.servlet.function.RouterFunction
import org.springframework.web.servlet.function.RouterFunctions
import org.springframework.web.servlet.function.ServerResponse
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter
import org.springframework.web.servlet.view.AbstractView
import org.springframework.web.servlet.view.json.MappingJackson2JsonView
import java.lang.reflect.Type

@RestController
@Import(Envelopes::class)
class MvcBank(builder: RestClient.Builder, private val environment: Environment) {
    private val client = builder.build()

    @GetMapping("/client")
    fun relay() = client.post().uri(environment.url("/raw")).contentType(MediaType.APPLICATION_JSON).body(Saver())
        .retrieve().body(String::class.java)

    @GetMapping("/events")
    fun events() = SseEmitter().apply {
        send(Saver(), MediaType.APPLICATION_JSON)
        send(Slice(listOf(Saver())), MediaType.APPLICATION_JSON)
        complete()
    }

    @GetMapping("/parts", produces = ["multipart/form-data"])
    fun parts() = LinkedMultiValueMap<String, Any>().apply {
        addAll("all", listOf(Saver(), Slice(listOf(Saver())), "text", Filter("x")))
        add("typed", ResponseEntity.ok().contentType(MediaType.APPLICATION_XML).header("Own", "kept").body(Saver()))
    }

    @GetMapping("/model")
    fun model() = ModelAndView(MappingJackson2JsonView(), mapOf("a" to listOf(Saver())))

    @GetMapping("/model/named")
    fun namedModel() = model().apply { viewName = "json" }

    @GetMapping("/model/page")
    fun page() = model().apply { viewName = "page" }

    @GetMapping("/model/thrown/{kind}")
    fun failModel(@PathVariable("kind") kind: String): Nothing = throw PageWanted(kind)

    @ExceptionHandler
    fun errorPage(wanted: PageWanted) = model().apply {
        if (wanted.message != "own") viewName = wanted.message.takeIf { it != "unnamed" }
    }

    @Bean
    fun json() = MappingJackson2JsonView()

    @Bean("page")
    fun html() = object : AbstractView() {
        override fun getContentType() = "text/html"

        override fun renderMergedOutputModel(
            model: Map<String, Any>,
            request: HttpServletRequest,
            response: HttpServletResponse,
        ) = response.writer.print((model["a"] as List<*>).filterIsInstance<Saver>().single().name)
    }

    @Bean
    fun negotiation() = object : WebMvcConfigurer {
        override fun configureViewResolvers(registry: ViewResolverRegistry) =
            registry.enableContentNegotiation(MappingJackson2JsonView())
    }

    @Bean
    fun routes(): RouterFunction<ServerResponse> = RouterFunctions.route()
        .GET("/route") { ServerResponse.ok().body(Slice(listOf(Saver()))) }
        .POST("/in/route") { ServerResponse.ok().body(Saver(it.body(NewSaver::class.java).name)) }
        .build()
}

class PageWanted(name: String) : Exception(name)

/** Wraps a body after Spring has chosen its converter. */
@ControllerAdvice
class Envelopes : ResponseBodyAdvice<Any> {
    override fun supports(result: MethodParameter, converter: Class<out HttpMessageConverter<*>>) = true

    override fun beforeBodyWrite(
        body: Any?,
        result: MethodParameter,
        type: MediaType,
        converter: Class<out HttpMessageConverter<*>>,
        request: ServerHttpRequest,
        response: ServerHttpResponse,
    ) = if (request.uri.query == "envelope") Slice(listOf(body)) else body
}

class OwnJackson : MappingJackson2HttpMessageConverter() {
    override fun writeSuffix(generator: JsonGenerator, value: Any) = generator.writeRaw("\n")
}

/** It has no converter for text, which makes Spring copy the list for event streams. */
class OwnMvcSupport : WebMvcConfigurationSupport() {
    override fun configureMessageConverters(converters: MutableList<HttpMessageConverter<*>>) {
        converters += OwnJackson().apply { setPrefixJson(true) }
        converters += Jaxb2RootElementHttpMessageConverter()
    }
}

/** Like Spring Data's converter for projections, it only reads, and in its own way. */
class OwnReader : MappingJackson2HttpMessageConverter() {
    override fun canWrite(type: Class<*>, mediaType: MediaType?) = false

    override fun supports(type: Class<*>) = true

    override fun read(type: Type, context: Class<*>?, message: HttpInputMessage): Any = error("Not by a form")
}

class OwnReaderFirst : WebMvcConfigurer {
    override fun extendMessageConverters(converters: MutableList<HttpMessageConverter<*>>) =
        converters.add(0, OwnReader())
}

class GsonFirst : WebMvcConfigurer {
    override fun extendMessageConverters(converters: MutableList<HttpMessageConverter<*>>) =
        converters.add(0, GsonHttpMessageConverter())
}
