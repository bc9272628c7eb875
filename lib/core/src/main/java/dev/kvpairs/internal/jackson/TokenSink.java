package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** A generator of either Jackson, and the walk that writes a tree to it. */
interface TokenSink {
    void startObject() throws IOException;

    void name(String name) throws IOException;

    void endObject() throws IOException;

    void startArray() throws IOException;

    void endArray() throws IOException;

    void string(String text) throws IOException;

    void integer(long value) throws IOException;

    void integer(BigInteger value) throws IOException;

    void decimal(BigDecimal value) throws IOException;

    void negativeZero() throws IOException;

    void numberAsWritten(String text) throws IOException;

    /** Whether it writes text, in which a number can keep its spelling. */
    boolean isTextual();

    /** Whether it is Jackson's buffer for conversions. That keeps a number's text, but makes a double of it if asked. */
    boolean isBuffer();

    void bool(boolean value) throws IOException;

    void nullValue() throws IOException;

    default void write(JsonValue value) throws IOException {
        if (value instanceof JsonObject object) {
            startObject();
            for (Map.Entry<String, JsonValue> member : object.asMap().entrySet()) {
                name(member.getKey());
                write(member.getValue());
            }
            endObject();
        } else if (value instanceof JsonArray array) {
            writeArray(array);
        } else if (value instanceof JsonString) {
            string(value.asString());
        } else if (value instanceof JsonNumber) {
            writeNumber(value.toString());
        } else if (value instanceof JsonBoolean) {
            bool(value.asBoolean());
        } else {
            nullValue();
        }
    }

    private void writeArray(JsonArray array) throws IOException {
        if (array.tag() != null) {
            throw new IOException("Expected plain JSON but found a tagged array");
        }
        startArray();
        for (JsonValue element : array) {
            write(element);
        }
        endArray();
    }

    /** Jackson's buffers take a number given as text for a decimal, so an integer is given as one. */
    private void writeNumber(String text) throws IOException {
        if (text.equals("-0") || !text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            writeDecimal(text);
        } else if (text.length() < 19) {
            integer(Long.parseLong(text));
        } else {
            integer(new BigInteger(text));
        }
    }

    private void writeDecimal(String text) throws IOException {
        if (isTextual() || (isBuffer() && fitsDouble(text))) {
            numberAsWritten(text);
            return;
        }
        BigDecimal value = new BigDecimal(text);
        if (value.signum() == 0 && text.startsWith("-")) {
            negativeZero();
        } else {
            decimal(value);
        }
    }

    private static boolean fitsDouble(String text) {
        double nearest = Double.parseDouble(text);
        return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(new BigDecimal(text)) == 0;
    }
}
