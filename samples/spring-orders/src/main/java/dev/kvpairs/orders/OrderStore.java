package dev.kvpairs.orders;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

@Repository
class OrderStore {
    private final JdbcClient jdbc;

    OrderStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Order add(Order.New order) {
        return write(
                "INSERT INTO orders (customer, total, paid, note) VALUES (:customer, :total, FALSE, :note)", order);
    }

    Optional<Order> find(long id) {
        return jdbc.sql("SELECT * FROM orders WHERE id = ?")
                .param(id)
                .query(Order.class)
                .optional();
    }

    List<Order> page(long after, long limit) {
        return jdbc.sql("SELECT * FROM orders WHERE id > ? ORDER BY id LIMIT ?")
                .params(after, limit)
                .query(Order.class)
                .list();
    }

    /** Holds the row while {@code change} runs, so that two patches cannot undo each other. */
    @Transactional
    Optional<Order> update(long id, UnaryOperator<Order> change) {
        return jdbc.sql("SELECT * FROM orders WHERE id = ? FOR UPDATE")
                .param(id)
                .query(Order.class)
                .optional()
                .map(order -> write(
                        "UPDATE orders SET customer = :customer, total = :total, paid = :paid,"
                                + " note = :note, error = :error WHERE id = :id",
                        change.apply(order)));
    }

    private Order write(String statement, Record values) {
        return jdbc.sql("SELECT * FROM FINAL TABLE (" + statement + ")")
                .paramSource(values)
                .query(Order.class)
                .single();
    }
}
