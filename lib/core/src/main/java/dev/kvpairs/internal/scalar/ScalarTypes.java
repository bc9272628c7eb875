package dev.kvpairs.internal.scalar;

import static dev.kvpairs.internal.scalar.JsonType.BOOLEAN;
import static dev.kvpairs.internal.scalar.JsonType.INTEGER;
import static dev.kvpairs.internal.scalar.JsonType.NUMBER;
import static dev.kvpairs.internal.scalar.JsonType.STRING;
import static dev.kvpairs.internal.scalar.ScalarReaders.like;
import static dev.kvpairs.internal.scalar.ScalarReaders.number;
import static dev.kvpairs.internal.scalar.ScalarReaders.parsed;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.number.NumericText;
import dev.kvpairs.internal.number.TextNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of the JDK's scalar types, with one row for each. Blocks, views, requests and schemas all go by it. The
 * rows for times are in {@link TimeTypes}, and a dialect adds those of its language.
 */
public final class ScalarTypes {
    private static final ScalarType TEXT = ScalarType.of(String.class, STRING, null, new DirectWriters.Strings())
            .readBy(ScalarReaders.TEXT);
    private static final ScalarType FLAG = ScalarType.of(Boolean.class, BOOLEAN, null, new DirectWriters.Booleans())
            .readBy(ScalarReaders.BOOLEAN);
    private static final ScalarType INT = ScalarType.of(Integer.class, INTEGER, "int32", new DirectWriters.Ints())
            .readBy(ScalarReaders.INT);
    private static final ScalarType LONG = ScalarType.of(Long.class, INTEGER, "int64", new DirectWriters.Longs())
            .readBy(number("an integer", Numeral::asLong, 0L));
    private static final ScalarType DOUBLE = ScalarType.of(Double.class, NUMBER, "double", new DirectWriters.Doubles())
            .readBy(number("a number", Numeral::asDouble, 0.0));
    private static final ScalarType DECIMAL = ScalarType.of(
                    BigDecimal.class, NUMBER, null, new DirectWriters.Decimals())
            .readBy(number("a number", ScalarReaders::toSafeDecimal, BigDecimal.ZERO));
    private static final ScalarType BYTES = text(byte[].class, Base64.getEncoder()::encodeToString)
            .withFormat(ScalarType.BASE64)
            .readBy(parsed("bytes in Base64", "", Base64.getDecoder()::decode));

    /** The types to expect where nothing is declared of a scalar, the most likely first. */
    public static final List<ScalarType> COMMON = List.of(TEXT, INT, LONG, DECIMAL, DOUBLE, FLAG);

    private static final List<ScalarType> NUMBERS = List.of(
            INT.twin(Short.class, Short::intValue, n -> (short) (int) n)
                    .readBy(ScalarReaders.INT
                            .then("a short", n -> new BigDecimal((int) n).shortValueExact(), (short) 0)
                            .ofBits(Short.SIZE, true)),
            INT.twin(Byte.class, Byte::intValue, n -> (byte) (int) n)
                    .readBy(ScalarReaders.INT
                            .then("a byte", n -> new BigDecimal((int) n).byteValueExact(), (byte) 0)
                            .ofBits(Byte.SIZE, true)),
            row(Float.class, NUMBER, FloatingNumber::ofFloat)
                    .withFormat("float")
                    .readBy(number("a number", ScalarReaders::toFloat, 0f)),
            row(BigInteger.class, INTEGER, Numeral::of)
                    .readBy(number("an integer", Numeral::asBigInteger, BigInteger.ZERO)),
            INT.twin(AtomicInteger.class, AtomicInteger::get, n -> new AtomicInteger((int) n)),
            LONG.twin(AtomicLong.class, AtomicLong::get, n -> new AtomicLong((long) n)),
            FLAG.twin(AtomicBoolean.class, AtomicBoolean::get, flag -> new AtomicBoolean((boolean) flag)),
            row(LongAdder.class, INTEGER, n -> Numeral.of(n.sum())).withFormat("int64"),
            row(LongAccumulator.class, INTEGER, n -> Numeral.of(n.get())).withFormat("int64"),
            row(DoubleAdder.class, NUMBER, n -> FloatingNumber.ofDouble(n.sum())),
            row(DoubleAccumulator.class, NUMBER, n -> FloatingNumber.ofDouble(n.get())));

    private static final List<ScalarType> TEXTS = List.of(
            ScalarType.of(
                            UUID.class,
                            STRING,
                            "uuid",
                            new DirectWriters.Printed(
                                    (out, pos, value, decimals) -> UuidText.print(out, pos, (UUID) value),
                                    value -> value instanceof UUID))
                    .readBy(parsed("a UUID", new UUID(0, 0).toString(), UuidText::parse)),
            text(Character.class).readBy(parsed("one character", " ", t -> t.length() == 1 ? t.charAt(0) : null)),
            text(URI.class).readBy(parsed("a URI", "", URI::create)),
            text(CharSequence.class).readBy(ScalarReaders.TEXT),
            text(Enum.class, constant -> ((Enum<?>) constant).name()),
            BYTES);

    private static final List<ScalarType> LAST_RESORTS = List.of(
            text(Currency.class, Currency::getCurrencyCode)
                    .readBy(parsed("a currency code like EUR", "XXX", Currency::getInstance)),
            text(Locale.class, Locale::toLanguageTag)
                    .readBy(like(
                            "a language tag",
                            "en-GB",
                            tag -> new Locale.Builder().setLanguageTag(tag).build())),
            text(URL.class, URL::toExternalForm).readBy(parsed("a URL", "file:/", ScalarReaders::toUrl)),
            text(InetAddress.class, InetAddress::getHostAddress)
                    .readBy(parsed("an IP address", "0.0.0.0", ScalarReaders::toAddress)),
            text(TimeZone.class, TimeZone::getID)
                    .readBy(parsed("a time zone like Europe/Paris", "UTC", ScalarReaders::toTimeZone)),
            text(Charset.class, Charset::name).readBy(like("a charset", "UTF-8", Charset::forName)),
            BYTES.twin(ByteBuffer.class, ScalarTypes::remainingOf, bytes -> ByteBuffer.wrap((byte[]) bytes)),
            row(Number.class, NUMBER, ScalarTypes::decimalTextOf));

    /** The first row whose class a class extends is that class's row. */
    public static final List<ScalarType> ALL = Stream.of(
                    COMMON,
                    NUMBERS,
                    TEXTS,
                    TimeTypes.ALL,
                    LAST_RESORTS.stream().map(ScalarType::asLastResort).toList())
            .flatMap(List::stream)
            .toList();

    private ScalarTypes() {}

    /** The row of {@code type}, or null if it has none. */
    public static @Nullable ScalarType find(Class<?> type) {
        Class<?> constants = enumOf(type);
        if (constants != null && !CharSequence.class.isAssignableFrom(type)) {
            return ScalarType.ofEnum(constants, Enum::name);
        }
        ScalarType jdbc = TimeTypes.ofJdbc(type);
        for (int i = 0; jdbc == null && i < ALL.size(); i++) {
            if (ALL.get(i).type().isAssignableFrom(type)) {
                return ALL.get(i);
            }
        }
        return jdbc;
    }

    /** The enum whose constants have the class {@code type}, or null. A constant with a body has a class of its own. */
    public static @Nullable Class<?> enumOf(Class<?> type) {
        Class<?> above = type.getSuperclass();
        return type.isEnum() ? type : above != null && above.isEnum() ? above : null;
    }

    /** A row for a class that is written as its {@code toString()}. */
    static ScalarType text(Class<?> type) {
        return text(type, Object::toString);
    }

    private static <T> ScalarType text(Class<T> type, Function<T, String> writer) {
        return row(type, STRING, writer);
    }

    private static <T> ScalarType row(Class<T> type, JsonType jsonType, Function<T, ?> toSlot) {
        return ScalarType.of(type, jsonType, null, (value, decimals) -> toSlot.apply(type.cast(value)));
    }

    private static byte[] remainingOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    /** Another library's number is known only by its text. */
    private static Numeral decimalTextOf(Number number) {
        NumericText text = NumericText.scan(String.valueOf(number.toString()));
        if (!text.isWholeText() || text.isNonFinite()) {
            String found = "an instance of " + number.getClass().getTypeName() + " whose text is no decimal";
            throw Fault.building(
                    "a value that maps to JSON", found, "give the mapping a rule with Mapping.Builder.convert");
        }
        return new TextNumber(text.prefix());
    }
}
