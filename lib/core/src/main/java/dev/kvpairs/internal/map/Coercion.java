package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.number.NumericText;
import dev.kvpairs.internal.number.TextNumber;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Text;
import java.math.BigDecimal;
import java.util.Locale;

/** The table of what each typed group makes of each scalar. It takes and gives slots. */
public enum Coercion {
    NONE,
    NUM,
    STR,
    BOOL;

    static Coercion of(int group) {
        return switch (Group.typeOf(group)) {
            case Group.NUM -> NUM;
            case Group.STR -> STR;
            case Group.BOOL -> BOOL;
            default -> NONE;
        };
    }

    /** The number that {@code text} spells, as a strict {@code num} reads it. */
    public static Numeral strictNumber(String text) {
        return textToNumber(text, false);
    }

    Object ofNull() {
        return this == BOOL ? (Object) false : Null.INSTANCE;
    }

    /** Coerces every scalar in {@code slot}. */
    Object apply(Object slot, boolean lenient) {
        if (this == NONE) {
            return slot;
        }
        if (slot instanceof String text) {
            return ofText(text, lenient);
        }
        if (slot instanceof LazyString lazy) {
            return this == STR ? lazy : ofText(lazy.toString(), lenient);
        }
        if (slot instanceof Numeral number) {
            return ofNumber(number);
        }
        if (slot instanceof BigDecimal decimal) {
            return this == NUM ? decimal : ofNumber(Numeral.of(decimal));
        }
        if (slot instanceof Boolean flag) {
            return ofBoolean(flag, lenient);
        }
        if (slot instanceof Text text) {
            return apply(text.open(), lenient);
        }
        if (slot instanceof Members object) {
            return ofMembers(object, lenient);
        }
        return slot instanceof Elements array ? ofElements(array, lenient) : ofNull();
    }

    private Object ofText(String text, boolean lenient) {
        return switch (this) {
            case NUM -> textToNumber(text, lenient);
            case BOOL -> Boolean.valueOf(lenient ? !text.isEmpty() && !text.equals("0") : wordToBoolean(text));
            case STR, NONE -> text;
        };
    }

    private Object ofNumber(Numeral number) {
        return switch (this) {
            case STR -> number.toString();
            case BOOL -> Boolean.valueOf(!number.isZero());
            case NUM, NONE -> number;
        };
    }

    private Object ofBoolean(Boolean flag, boolean lenient) {
        if (this == NUM && !lenient) {
            throw Fault.building("a number", "a boolean", "Mapping.LENIENT writes 1 or 0");
        }
        return switch (this) {
            case NUM -> Numeral.of(flag ? 1 : 0);
            case STR -> flag.toString();
            case BOOL, NONE -> flag;
        };
    }

    private Members ofMembers(Members object, boolean lenient) {
        SlotList coerced = new SlotList();
        for (int i = 0; i < object.size(); i++) {
            try {
                coerced.put(object.key(i), apply(object.slot(i), lenient));
            } catch (Fault e) {
                throw e.under(object.key(i));
            }
        }
        return coerced.toMembers();
    }

    private Elements ofElements(Elements array, boolean lenient) {
        SlotList coerced = new SlotList();
        for (int i = 0; i < array.size(); i++) {
            try {
                coerced.add(apply(array.slot(i), lenient));
            } catch (Fault e) {
                throw e.under(i);
            }
        }
        return coerced.toElements().withTag(array.tag());
    }

    private static Numeral textToNumber(String text, boolean lenient) {
        if (text.length() > Limits.DEFAULT_MAX_NUMBER_LENGTH) {
            throw Fault.pastLimit(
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
                throw Fault.building(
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
                throw Fault.building(
                        "a boolean",
                        "text that is none of true t yes y on 1 false f no n off 0",
                        "Mapping.LENIENT takes any text");
        };
    }
}
