package dev.kvpairs.web

import dev.kvpairs.dsl.jsonView
import kotlinx.serialization.Serializable
import kotlinx.serialization.Transient

// A bound interface with a @Serializable class below it, which a serializer around it would write whole.

interface Named {
    val name: String
}

@Serializable
class Person(override val name: String = "Ada", val password: String) : Named

@Serializable
class Login(val who: Person)

@Serializable
class Ticket(val id: Int, @Transient val owner: Person? = null)

val namedView = jsonView<Named>("Named") { "name" to { it.name } }
val person = Person(password = SECRET)
