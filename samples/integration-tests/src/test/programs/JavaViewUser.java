import dev.kvpairs.IncrementalParser;
import dev.kvpairs.Json;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonDataException;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.MemberReader;
import dev.kvpairs.Problem;
import dev.kvpairs.view.JsonView;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A user of what 0.2.0 added to the core: views, nested builders, {@code MemberReader}, patches and stored trees. */
public final class JavaViewUser {
    public sealed interface Payment permits Card, Cash {}

    public record Card(int last4) implements Payment {}

    public record Cash() implements Payment {}

    public record Line(long sku, String price, List<Line> parts) {}

    public record Order(UUID id, Instant paidAt, String note, List<DayOfWeek> days, Line line, Payment payment) {}

    private static final JsonView<Line> LINE = lineView();
    private static final JsonView<Card> CARD =
            JsonView.<Card>builder("Card").str("last4", Card::last4).build();
    private static final JsonView<Cash> CASH = JsonView.<Cash>builder("Cash").build();
    private static final JsonView<Payment> PAYMENT = JsonView.<Payment>builder("Payment")
            .oneOf("type", Payment.class, c -> c.add("card", Card.class, CARD).add("cash", Cash.class, CASH))
            .build();
    private static final JsonView<Order> ORDER = JsonView.<Order>builder("Order", "What was bought")
            .put("id", UUID.class, Order::id)
            .describedAs("Ours")
            .bool("paid", order -> order.paidAt() != null)
            .onlyIf(order -> order.paidAt() != null, g -> g.put("paidAt", Instant.class, Order::paidAt))
            .nullable(g -> g.put("note", String.class, Order::note).obj("payment", PAYMENT, Order::payment))
            .withoutNulls(g -> g.str("optional", order -> Optional.ofNullable(order.note())))
            .withoutEmpty(g -> g.list("days", DayOfWeek.class, Order::days))
            .str(g -> g.list("ids", Long.class, order -> Set.of(1L << 60)))
            .num(g -> g.list("amounts", String.class, order -> List.of("1.0", ".5")))
            .bool(g -> g.put("flag", int.class, order -> 2))
            .put("due", LocalDate.class, order -> LocalDate.EPOCH)
            .put("extras", Map.class, order -> Map.of(order.id(), new BigDecimal("1.10")))
            .put("record", Card.class, order -> new Card(1))
            .include(LINE, Order::line)
            .build();

    private static final UUID ID = new UUID(1, 2);
    private static final Line KIT = new Line(1, "2.50", List.of(new Line(2, "1e2", List.of())));
    private static final List<Order> ORDERS = List.of(
            new Order(ID, Instant.ofEpochSecond(1, 5000), "é\"", List.of(DayOfWeek.MONDAY), KIT, new Card(42)),
            new Order(ID, null, null, List.of(), KIT, new Cash()),
            new Order(ID, null, "", List.of(), KIT, null));
    private static final List<Order> BAD_ORDERS = List.of(
            new Order(ID, Instant.MAX, null, List.of(), KIT, null),
            new Order(ID, null, null, Arrays.asList(DayOfWeek.MONDAY, null), KIT, null),
            new Order(ID, null, null, List.of(), new Line(1, "1", List.of(KIT, new Line(2, null, List.of()))), null),
            new Order(ID, null, null, List.of(), null, null),
            new Order(null, null, null, List.of(), KIT, null));

    private static final Mapping RECORDS =
            Mapping.builder().convertRecords(true).build();
    private static final JsonCodec SHORT = JsonCodec.builder()
            .allowBareKey(true)
            .allowSingleQuote(true)
            .allowTags(true)
            .build();

    private JavaViewUser() {}

    public static void main(String[] args) {
        views(RECORDS);
        views(RECORDS.toBuilder().lenient(true).timePrecision(ChronoUnit.MICROS).build());
        views(Mapping.builder()
                .convert(Card.class, Card::last4)
                .convert(String.class, text -> text.isEmpty() ? null : text)
                .convert(Enum.class, Enum::ordinal)
                .build());
        builders();
        requests();
        patches();
        storedTrees();
        streams();
        System.out.println("done");
    }

    private static JsonView<Line> lineView() {
        JsonView.Builder<Line> line = JsonView.builder("Line");
        return line.put("sku", long.class, Line::sku)
                .num("price", Line::price)
                .objects("parts", line.self(), Line::parts)
                .build();
    }

    private static void views(Mapping mapping) {
        Runnable writeEach = () -> Stream.concat(ORDERS.stream(), BAD_ORDERS.stream())
                .forEach(order -> show("view", () -> ORDER.toJson(order, mapping)));
        writeEach.run();
        show(
                "hot",
                () -> IntStream.range(0, 7000)
                        .map(i -> Arrays.hashCode(
                                ORDER.toJsonArray(ORDERS, mapping).toBytes()))
                        .sum());
        writeEach.run();
        show("schema", () -> ORDER.schema(mapping));
        show("components", () -> JsonView.components(mapping, ORDER, LINE.select("sku")));
        show("select", () -> ORDER.select("payment.type,parts(sku)").toJsonArray(ORDERS, mapping));
        show("default", () -> {
            Mapping.setDefault(mapping);
            try {
                return List.of(ORDER.toJson(ORDERS.get(0)), Json.of(Instant.EPOCH), ORDER.schema());
            } finally {
                Mapping.setDefault(Mapping.STRICT);
            }
        });
    }

    private static void builders() {
        for (String price : List.of("2.50", "free")) {
            JsonObject.Builder builder = JsonObject.builder().putAll(LINE.toJson(KIT));
            show(
                    "nested",
                    () -> builder.withoutEmpty(g -> g.obj("none", o -> o.withoutNulls(n -> n.put("a", null)))
                                    .arr(
                                            "rows",
                                            rows -> rows.withoutEmpty(
                                                    r -> r.arr(a -> {}).obj(o -> o.put("id", ID))))
                                    .objects("lines", List.of("1", price), (line, text) -> line.num("price", text)))
                            .build());
            show("afterwards", () -> builder.remove("sku").put("empty", "").build());
            show(
                    "elements",
                    () -> JsonArray.builder()
                            .objects(List.of(price), (line, text) -> line.arr("all", all -> all.num(g -> g.add(text))))
                            .build());
        }
    }

    private static void requests() {
        for (String body : List.of(
                "{id:'" + ID + "',days:['MONDAY'],line:{sku:'7'},parts:[{at:'2024-02-29T01:02:03+01:00'}],n:'1.0'}",
                "{id:7,days:['monday',null],line:{sku:1.5},parts:[{at:'2023-02-29T00:00:00Z'},1],tags:{},other:1}",
                "{gift:{},n:true}",
                "[]")) {
            show("read", () -> MemberReader.read(SHORT.decode(body), JavaViewUser::request));
        }
    }

    private static List<Object> request(MemberReader in) {
        in.rejectUnknown();
        if (in.has("gift")) {
            in.reject("gift", "is sold out");
        }
        return Arrays.asList(
                in.get("id", UUID.class),
                in.getOrNull("note", String.class),
                in.list("days", DayOfWeek.class),
                in.listOrNull("tags", String.class),
                in.numOrNull("n", BigDecimal.class),
                in.obj("line", line -> line.num("sku", long.class)),
                in.objOrNull("gift", gift -> gift.get("wrapped", boolean.class)),
                in.objects("parts", part -> part.get("at", Instant.class)));
    }

    private static void patches() {
        JsonValue tree = ORDER.toJson(ORDERS.get(0), RECORDS);
        for (String operations : List.of(
                "{op:'add',path:'/days/0',value:1.50},{op:'move',from:'/days/0',path:'/days/-'}",
                "{op:'copy',from:'/parts',path:'/parts/0/parts'},{op:'remove',path:'/payment/type'}",
                "{op:'test',path:'/price',value:2.5},{op:'replace',path:'/price',value:2.5}",
                "{op:'remove',path:'/id'},{op:'remove',path:'/id'}",
                "{op:'copy',from:'/nope',path:'/x'}",
                "{op:'add',path:'/x'}",
                "{op:'nope'}")) {
            show("patch", () -> {
                JsonValue patched = tree.patch(SHORT.decode("[" + operations + "]"));
                return List.of(patched, tree.diff(patched), patched.diff(tree));
            });
        }
    }

    /** The same bytes on both versions, which each of them opens, show that this one opens what the other stored. */
    private static void storedTrees() {
        JsonValue mixed = SHORT.decode("[('Point')[1],1.50,1e400,'é\\ud800',true,null,{}]");
        List<JsonValue> others = List.of(mixed, ORDER.toJsonArray(ORDERS, RECORDS), Json.of(Map.of("id", ID)));
        Stream.concat(mixed.asArray().asList().stream(), others.stream())
                .forEach(tree -> show("stored", () -> {
                    byte[] stored = store(tree);
                    Object opened = new ObjectInputStream(new ByteArrayInputStream(stored)).readObject();
                    return List.of(Base64.getEncoder().encodeToString(stored), SHORT.encode((JsonValue) opened));
                }));
    }

    private static byte[] store(JsonValue tree) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(tree);
        }
        return bytes.toByteArray();
    }

    private static void streams() {
        IncrementalParser parser = JsonCodec.DEFAULT.incrementalElements();
        parser.feed("[{\"a\":1},[2],x");
        for (int i = 0; i < 3; i++) {
            show("element", parser::next);
        }
        byte[] latin1 = "[\"é\"]".getBytes(StandardCharsets.ISO_8859_1);
        show("charset", () -> JsonCodec.DEFAULT.decode(new ByteArrayInputStream(latin1), StandardCharsets.ISO_8859_1));
    }

    /** A failure is shown by its class, its pointers and its status, since a message may be reworded. */
    private static void show(String label, Callable<Object> action) {
        Object outcome;
        try {
            outcome = action.call();
        } catch (JsonException e) {
            List<String> pointers = e instanceof JsonDataException data
                    ? data.faults().stream()
                            .map(JsonDataException.Fault::pointer)
                            .toList()
                    : List.of();
            outcome = List.of(
                    e.getClass().getSimpleName(),
                    e.path(),
                    pointers,
                    Problem.from(e, "POST").status());
        } catch (Exception e) {
            throw new IllegalStateException(label, e);
        }
        System.out.println(label + ": " + outcome);
    }
}
