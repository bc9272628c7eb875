package dev.kvpairs

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.util.GregorianCalendar

private fun sqlDate(era: Int, year: Int) = GregorianCalendar(year, 1, 3).run {
    set(GregorianCalendar.ERA, era)
    java.sql.Date(timeInMillis)
}

class JdbcDatesSpec :
    FunSpec({
        test("a date keeps its era and all the digits of its year") {
            Json.of(sqlDate(GregorianCalendar.AD, 12024)).asString() shouldBe "+12024-02-03"
            Json.of(sqlDate(GregorianCalendar.AD, 24)).asString() shouldBe "0024-02-03"
            Json.of(sqlDate(GregorianCalendar.BC, 1)).asString() shouldBe "0000-02-03"
            Json.of(sqlDate(GregorianCalendar.BC, 44)).asString() shouldBe "-0043-02-03"
        }

        test("PostgreSQL's infinities are the far dates that its driver gives for them") {
            for ((millis, start) in mapOf(9223372036825200000 to "+292278994-08-", -9223372036832400000 to "-292")) {
                Json.of(java.sql.Date(millis)).asString().take(start.length) shouldBe start
                Json.of(java.sql.Timestamp(millis)).asString().take(start.length) shouldBe start
            }
        }
    })
