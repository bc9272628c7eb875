package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonCreator
import com.fasterxml.jackson.annotation.JsonFormat
import com.fasterxml.jackson.annotation.JsonKey
import com.fasterxml.jackson.annotation.JsonMerge
import com.fasterxml.jackson.annotation.JsonRawValue
import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonUnwrapped
import com.fasterxml.jackson.annotation.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.view.JsonForm
import dev.kvpairs.view.JsonView
import dev.kvpairs.view.Keyword
import java.math.BigDecimal
import java.util.function.Function
import com.fasterxml.jackson.databind.annotation.JsonDeserialize as Deserialize2
import com.fasterxml.jackson.databind.annotation.JsonSerialize as Serialize2
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer as ToString2
import tools.jackson.databind.annotation.JsonDeserialize as Deserialize3
import tools.jackson.databind.annotation.JsonSerialize as Serialize3
import tools.jackson.databind.ser.std.ToStringSerializer as ToString3

const val PASSWORD = "s3cret"

interface Guarded {
    val password: String
}

open class Account(val name: String = "Ada") : Guarded {
    override val password = PASSWORD

    override fun toString() = "$name:$password"
}

@Serialize2(using = ToString2::class)
@Serialize3(using = ToString3::class)
class Printed : Account()

class Valued : Account() {
    @JsonValue
    fun value() = password
}

@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
class Shaped : Account()

class Annotated {
    @get:Serialize2(using = ToString2::class)
    @get:Serialize3(using = ToString3::class)
    val a = Account()

    @get:Serialize2(contentUsing = ToString2::class)
    @get:Serialize3(contentUsing = ToString3::class)
    val b = listOf(Account())

    @get:Serialize2(`as` = Guarded::class)
    @get:Serialize3(`as` = Guarded::class)
    val c = Account()

    @get:JsonRawValue
    val d = Account()

    @get:Serialize2(typing = Serialize2.Typing.STATIC)
    @get:Serialize3(typing = Serialize3.Typing.STATIC)
    val e: Guarded = Account()

    @get:JsonFormat(shape = JsonFormat.Shape.ARRAY)
    val f = Account()
}

class Flat<T>(@get:JsonUnwrapped(prefix = "a_") val inner: T)

class Middle(@get:JsonUnwrapped(prefix = "b_") val account: Account = Account())

class Outer(@get:JsonUnwrapped(prefix = "a_") val middle: Middle = Middle())

class AccountKey(@get:JsonKey val account: Account = Account())

class Keyed(val map: Map<Guarded, Int> = mapOf(Account() to 1))

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes(JsonSubTypes.Type(Payment::class, name = "payment"))
interface Step

open class Payment() : Step {
    var amount: BigDecimal = BigDecimal.ZERO
    var isApproved = false

    @JsonCreator
    constructor(text: String) : this() {
        amount = BigDecimal(text)
    }
}

class ApprovedPayment : Payment()

class Basket {
    var payments: List<Payment> = emptyList()
    var step: Step? = null
    var account: Login? = null

    @set:Deserialize2(`as` = ApprovedPayment::class)
    @set:Deserialize3(`as` = ApprovedPayment::class)
    var refined: Payment? = null

    @set:JsonMerge
    var merged: Payment = Payment()
}

class FlatBasket {
    var note = ""

    @set:JsonUnwrapped(prefix = "p_")
    var payment: Payment? = null
}

class Till {
    var basket: FlatBasket? = null
    var n = 0
}

class Tally {
    var counts: Map<Payment, Int> = emptyMap()
}

class Login {
    var password = ""
}

val accountView: JsonView<Account> = JsonView.builder<Account>("Account").str("name") { it.name }.build()

private val paymentForm = JsonForm.of<Payment>("Payment") { form ->
    val amount = form.get("amount", BigDecimal::class.java).with(Keyword.minimum(1))
    Function { input ->
        check(input.get(amount) != BigDecimal.TEN) { "The bank is closed" }
        Payment().also { it.amount = input.get(amount) }
    }
}

val bindings: Mapping = Mapping.builder()
    .bind(Account::class.java, accountView)
    .bind(Login::class.java, JsonView.builder<Login>("Login").build())
    .bind(Payment::class.java, paymentForm)
    .build()
