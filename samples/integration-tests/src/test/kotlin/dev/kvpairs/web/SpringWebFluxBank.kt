package dev.kvpairs.web

import org.springframework.context.annotation.Bean
import org.springframework.core.env.Environment
import org.springframework.http.codec.ServerSentEvent
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.reactive.config.WebFluxConfigurationSupport
import org.springframework.web.reactive.function.client.WebClient
import org.springframework.web.reactive.function.server.RouterFunction
import org.springframework.web.reactive.function.server.RouterFunctions
import org.springframework.web.reactive.function.server.ServerResponse
import reactor.core.publisher.Flux
import reactor.core.publisher.Mono

@RestController
class WebFluxBank(builder: WebClient.Builder, private val environment: Environment) {
    private val client = builder.build()

    @GetMapping("/client")
    fun relay() =
        client.post().uri(environment.url("/raw")).bodyValue(Saver()).retrieve().bodyToMono(String::class.java)

    @PostMapping("/mono")
    fun mono(@RequestBody body: Mono<NewSaver>): Mono<Saver> = body.map { RichSaver() }

    @PostMapping("/flux")
    fun flux(@RequestBody body: Flux<NewSaver>): Flux<Saver> = body.map { RichSaver() }

    @GetMapping("/mixed")
    fun mixed(): Flux<Any> = Flux.just(Saver(), Slice(listOf(Saver())))

    @GetMapping("/events")
    fun events(): Flux<ServerSentEvent<Any>> = Flux.just(
        ServerSentEvent.builder<Any>(Saver()).id("1").build(),
        ServerSentEvent.builder<Any>(Slice(listOf(Saver()))).build(),
    )

    @Bean
    fun routes(): RouterFunction<ServerResponse> = RouterFunctions.route()
        .GET("/route") { ServerResponse.ok().bodyValue(Slice(listOf(Saver()))) }
        .POST("/in/route") { request ->
            ServerResponse.ok().body(request.bodyToMono(NewSaver::class.java).map { Saver(it.name) }, Saver::class.java)
        }
        .build()
}

class OwnWebFluxSupport : WebFluxConfigurationSupport()
