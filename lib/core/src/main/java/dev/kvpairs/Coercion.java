package dev.kvpairs;

import dev.kvpairs.internal.number.NumericText;
import java.math.BigDecimal;
import java.util.Locale;

/** The table of what each typed group makes of each scalar. It takes and gives {@link Slot}s. */
enum Coercion {
    NONE,
    NUM,
    STR,
    BOOL;

    Object ofNull() {
        return this == BOOL ? JsonBoolean.FALSE : JsonNull.INSTANCE;
    }

    /** Coerces every scalar in {@code slot}. */
    Object apply(Object slot, boolean lenient) {
        if (this == NONE) {
            return slot;
        }
        if (slot instanceof String text) {
            return ofText(text, lenient);
        }
        if (slot instanceof JsonNumber number) {
            return ofNumber(number);
        }
        if (slot instanceof BigDecimal decimal) {
            return this == NUM ? decimal : ofNumber(JsonNumber.of(decimal));
        }
        if (slot instanceof JsonBoolean flag) {
            return ofBoolean(flag, lenient);
        }
        if (slot instanceof JsonObject object) {
            return ofMembers(object, lenient);
        }
        return slot instanceof JsonArray array ? ofElements(array, lenient) : ofNull();
    }

    private Object ofText(String text, boolean lenient) {
        return switch (this) {
            case NUM -> textToNumber(text, lenient);
            case BOOL -> JsonBoolean.of(lenient ? !text.isEmpty() && !text.equals("0") : wordToBoolean(text));
            case STR, NONE -> text;
        };
    }

    private Object ofNumber(JsonNumber number) {
        return switch (this) {
            case STR -> number.toString();
            case BOOL -> JsonBoolean.of(!number.isZero());
            case NUM, NONE -> number;
        };
    }

    private Object ofBoolean(JsonBoolean flag, boolean lenient) {
        if (this == NUM && !lenient) {
            throw JsonDataException.building("a number", "a boolean", "Mapping.LENIENT writes 1 or 0");
        }
        return switch (this) {
            case NUM -> JsonNumber.of(flag.asBoolean() ? 1 : 0);
            case STR -> flag.toString();
            case BOOL, NONE -> flag;
        };
    }

    private JsonObject ofMembers(JsonObject object, boolean lenient) {
        MemberBuilder coerced = new MemberBuilder();
        for (int i = 0; i < object.size(); i++) {
            try {
                coerced.accept(object.key(i), apply(object.slot(i), lenient));
            } catch (JsonException e) {
                throw e.under(object.key(i));
            }
        }
        return coerced.build();
    }

    private JsonArray ofElements(JsonArray array, boolean lenient) {
        ElementBuilder coerced = new ElementBuilder();
        for (int i = 0; i < array.size(); i++) {
            try {
                coerced.accept(null, apply(array.slot(i), lenient));
            } catch (JsonException e) {
                throw e.under(i);
            }
        }
        return coerced.buildTagged(array.tag());
    }

    private static JsonNumber textToNumber(String text, boolean lenient) {
        if (text.length() > Limits.DEFAULT_MAX_NUMBER_LENGTH) {
            throw JsonLimitException.building(
                    "Text for a number is longer than " + Limits.DEFAULT_MAX_NUMBER_LENGTH
                            + " characters, the default of maxNumberLength",
                    "");
        }
        NumericText number = NumericText.scan(text);
        if (number.isNonFinite()) {
            throw FloatingNumber.notFinite();
        }
        if (!number.isWholeText()) {
            if (!lenient) {
                throw JsonDataException.building(
                        "a number", "text that is not a decimal number", "Mapping.LENIENT takes its numeric prefix");
            }
            System.getLogger("dev.kvpairs")
                    .log(System.Logger.Level.WARNING, "Text in num is not a number; wrote its numeric prefix or 0");
        }
        return new TextNumber(number.prefix());
    }

    private static boolean wordToBoolean(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on", "1" -> true;
            case "false", "f", "no", "n", "off", "0", "" -> false;
            default ->
                throw JsonDataException.building(
                        "a boolean",
                        "text that is none of true t yes y on 1 false f no n off 0",
                        "Mapping.LENIENT takes any text");
        };
    }
}
