package dev.kvpairs;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The builders as Java sees them, where overloads and widening differ from Kotlin's. */
public final class JavaCallers {
    public record Point(int x, @Nullable Object y) {}

    private record Hidden(int x) {}

    private JavaCallers() {}

    public static Object hiddenRecord() {
        return new Hidden(1);
    }

    public static Mapping withPointTag() {
        return Mapping.builder()
                .tag(
                        "Point",
                        Point.class,
                        point -> Arrays.asList(point.x(), point.y()),
                        values -> new Point(((Long) values.get(0)).intValue(), values.get(1)))
                .build();
    }

    public record Lazy(Runnable load) {
        @Override
        public Runnable load() {
            load.run();
            return load;
        }
    }

    public static BigDecimal decimalSubclass(String text) {
        return new BigDecimal(text) {};
    }

    public static JsonObject box(@Nullable String error) {
        return JsonObject.builder()
                .str("align", 7)
                .num(g -> g.put("height", "42").put("width", 10))
                .bool("closed", 1)
                .withoutNulls(g -> g.put("error", error))
                .build();
    }

    public static JsonObject primitives() {
        JsonArray.Builder list = JsonArray.builder();
        list.add(1).add(2L).add(0.3f).add(0.5).add(true).add('x').add(null);
        list.str(g -> g.add(1).add(2L).add(0.3f).add(0.5).add(true).add('x'));
        return JsonObject.builder()
                .put("b", (byte) 1)
                .put("i", 2)
                .put("l", 3L)
                .put("f", 0.3f)
                .put("d", 0.5)
                .put("z", true)
                .put("c", 'x')
                .put("null", null)
                .put("boxed", (Integer) null)
                .num("ni", 1)
                .num("nl", 2L)
                .num("nf", 0.3f)
                .num("nd", 0.5)
                .num("nc", '7')
                .str("sf", 0.3f)
                .str("sc", 'x')
                .bool("bz", false)
                .bool("bi", 2)
                .put("list", list.build())
                .build();
    }

    public static JsonObject sparse() {
        return JsonObject.builder()
                .withoutEmpty(g ->
                        g.str("name", "").num("age", "").put("tags", new int[0]).put("zero", 0))
                .put(
                        "kept",
                        JsonArray.builder()
                                .withoutEmpty(g -> g.add("").add(false))
                                .build())
                .build();
    }

    public static void putNullKey(JsonObject.Builder builder) {
        builder.put(null, 1);
    }
}
