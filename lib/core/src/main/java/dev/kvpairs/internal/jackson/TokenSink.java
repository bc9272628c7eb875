package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.number.Numeral;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** Writes a tree to a generator of Jackson 2 or 3. Each version supplies only the calls to its own generator. */
interface TokenSink {
    /** What a generator is asked to write. A name, a string and the text of a number come as a {@code String}. */
    enum Token {
        START_OBJECT,
        END_OBJECT,
        START_ARRAY,
        END_ARRAY,
        NULL,
        NAME,
        STRING,
        NUMBER_TEXT,
        BOOLEAN,
        LONG,
        DOUBLE,
        BIG_INTEGER,
        BIG_DECIMAL
    }

    /** Writes one token. A bracket and a null ignore {@code value}. */
    void emit(Token token, Object value) throws IOException;

    /** Whether the generator writes text, in which a number can keep its spelling. */
    boolean isTextual();

    /**
     * Whether the generator is the buffer that Jackson uses for conversions. That buffer keeps a number's text, but
     * makes a double of it when it is asked for a number.
     */
    boolean isBuffer();

    default void write(JsonValue value) throws IOException {
        if (value instanceof JsonObject object) {
            emit(Token.START_OBJECT, object);
            for (Map.Entry<String, JsonValue> member : object.asMap().entrySet()) {
                emit(Token.NAME, member.getKey());
                write(member.getValue());
            }
            emit(Token.END_OBJECT, object);
        } else if (value instanceof JsonArray array) {
            writeArray(array);
        } else if (value instanceof JsonString) {
            emit(Token.STRING, value.asString());
        } else if (value instanceof JsonNumber) {
            writeNumber(value.toString());
        } else if (value instanceof JsonBoolean) {
            emit(Token.BOOLEAN, value.asBoolean());
        } else {
            emit(Token.NULL, value);
        }
    }

    private void writeArray(JsonArray array) throws IOException {
        if (array.tag() != null) {
            throw new IOException("Expected plain JSON but found a tagged array");
        }
        emit(Token.START_ARRAY, array);
        for (JsonValue element : array) {
            write(element);
        }
        emit(Token.END_ARRAY, array);
    }

    /**
     * Writes an integer by its value, because Jackson's buffers take any number that is given as text for a decimal.
     */
    private void writeNumber(String text) throws IOException {
        if (text.equals("-0") || !Numeral.isInteger(text)) {
            writeDecimal(text);
        } else if (text.length() < 19) {
            emit(Token.LONG, Long.parseLong(text));
        } else {
            emit(Token.BIG_INTEGER, new BigInteger(text));
        }
    }

    private void writeDecimal(String text) throws IOException {
        if (isTextual() || (isBuffer() && fitsDouble(text))) {
            emit(Token.NUMBER_TEXT, text);
            return;
        }
        BigDecimal value = new BigDecimal(text);
        if (value.signum() == 0 && text.startsWith("-")) {
            emit(Token.DOUBLE, -0.0);
        } else {
            emit(Token.BIG_DECIMAL, value);
        }
    }

    private static boolean fitsDouble(String text) {
        double nearest = Double.parseDouble(text);
        return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(new BigDecimal(text)) == 0;
    }
}
