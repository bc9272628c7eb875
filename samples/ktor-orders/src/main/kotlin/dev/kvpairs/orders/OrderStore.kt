package dev.kvpairs.orders

import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import org.h2.jdbcx.JdbcConnectionPool
import java.sql.Connection

internal class OrderStore(url: String) {
    private val pool = JdbcConnectionPool.create(url, "", "")

    init {
        // The total is text because NUMERIC has one fixed scale, and an order keeps the scale it was given.
        val schema = """CREATE TABLE orders (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
            customer VARCHAR NOT NULL, total VARCHAR NOT NULL, paid BOOLEAN NOT NULL, note VARCHAR, error VARCHAR)"""
        pool.connection.use { it.createStatement().execute(schema) }
    }

    suspend fun add(order: NewOrder): Order = transaction {
        val insert = "INSERT INTO orders (customer, total, paid, note, error) VALUES (?, ?, ?, ?, ?)"
        query("SELECT * FROM FINAL TABLE ($insert)", Change(order).columns()).single()
    }

    suspend fun find(id: Long): Order? = transaction {
        query("SELECT * FROM orders WHERE id = ?", listOf(id)).firstOrNull()
    }

    suspend fun page(after: Long, limit: Long): List<Order> =
        transaction { query("SELECT * FROM orders WHERE id > ? ORDER BY id LIMIT ?", listOf(after, limit)) }

    /** Holds the row while [change] runs, so that two patches cannot undo each other. */
    suspend fun update(id: Long, change: (Order) -> Change): Order? = transaction {
        query("SELECT * FROM orders WHERE id = ? FOR UPDATE", listOf(id)).firstOrNull()?.let { order ->
            val update = "UPDATE orders SET customer = ?, total = ?, paid = ?, note = ?, error = ? WHERE id = ?"
            query("SELECT * FROM FINAL TABLE ($update)", change(order).columns() + id).single()
        }
    }

    /** The pool rolls back what a failure leaves open. */
    private suspend fun <T> transaction(work: Connection.() -> T): T = withContext(Dispatchers.IO) {
        pool.connection.use { connection ->
            connection.autoCommit = false
            connection.work().also { connection.commit() }
        }
    }
}

private fun Change.columns() = listOf(order.customer, order.total.toPlainString(), paid, order.note, error)

private fun Connection.query(sql: String, parameters: List<Any?>): List<Order> =
    prepareStatement(sql).use { statement ->
        parameters.forEachIndexed { index, value -> statement.setObject(index + 1, value) }
        val row = statement.executeQuery()
        buildList {
            while (row.next()) {
                add(
                    Order(
                        id = row.getLong("id"),
                        customer = row.getString("customer"),
                        total = row.getBigDecimal("total"),
                        paid = row.getBoolean("paid"),
                        note = row.getString("note"),
                        error = row.getString("error"),
                    ),
                )
            }
        }
    }
