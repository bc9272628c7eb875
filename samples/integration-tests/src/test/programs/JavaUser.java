import dev.kvpairs.IncrementalParser;
import dev.kvpairs.Json;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.JsonWriter;
import dev.kvpairs.Mapping;
import dev.kvpairs.Problem;
import dev.kvpairs.ToJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A user of the first release's core. */
public final class JavaUser {
    public record Point(int x, Instant at) {}

    private JavaUser() {}

    public static void main(String[] args) throws IOException {
        Mapping mapping = Mapping.builder()
                .convertRecords(true)
                .allowUnknown(true)
                .convert(Instant.class, Instant::getEpochSecond)
                .build();
        ToJson custom =
                () -> JsonArray.builder().str(g -> g.add(1).add(0.3f)).add('c').build();
        JsonObject.Builder builder = JsonObject.builder(mapping)
                .put("point", new Point(1, Instant.EPOCH))
                .put("locale", Locale.UK)
                .num("height", "42")
                .str("id", 7L)
                .bool(g -> g.put("closed", 1).withoutNulls(inner -> inner.put("gone", null)))
                .putAll(Map.of("custom", custom));
        JsonObject first = builder.build();
        JsonObject second = builder.remove("id").put("height", 2.5).build();
        System.out.println(
                List.of(first, second, first.toBuilder().put("more", true).build()));
        System.out.println(
                first.mergePatch(Json.decode("{\"id\":null}")).withoutNulls().toPrettyString());
        System.out.println(
                JsonCodec.builder().pretty(true).canonical(true).build().encode(second));
        System.out.println(mapping.toJava(first) + " " + first.intAt("/point/x") + " " + first.hashCode());
        System.out.println(Mapping.LENIENT.str(Locale.UK));
        try {
            first.intAt("/custom/0");
        } catch (JsonException e) {
            System.out.println(Problem.from(e, "POST") + " " + Problem.from(e, "GET"));
        }
        streams(first);
        System.out.println("done");
    }

    private static void streams(JsonValue value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonWriter writer = JsonCodec.RFC_8785.writer(out)) {
            writer.beginObject().name("value").value(value).endObject();
        }
        IncrementalParser parser = JsonCodec.DEFAULT.incremental();
        parser.feed(out.toByteArray());
        System.out.println(parser.next());
    }
}
