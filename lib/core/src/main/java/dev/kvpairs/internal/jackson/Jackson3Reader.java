package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Has Jackson 3 read one type of tree, or a {@link Carrier}. */
public final class Jackson3Reader<T> extends StdDeserializer<T> {
    private final Class<T> type;

    public Jackson3Reader(Class<T> type) {
        super(type);
        this.type = type;
    }

    @SuppressWarnings("unchecked") // Jackson calls it for the annotation on Carrier.
    public Jackson3Reader() {
        this((Class<T>) Carrier.class);
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) {
        return checked(new Source(in).read(), context);
    }

    /** Drops a type id that is wrapped around the tree. For a carrier, Jackson has already read the tree's type id. */
    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused) {
        JsonValue tree = new Source(in).read();
        return checked(type == Carrier.class ? tree : Trees.withoutTypeId(tree), context);
    }

    @Override
    public @Nullable T getNullValue(DeserializationContext context) {
        return Trees.nullOf(type);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return null;
    }

    private T checked(JsonValue tree, DeserializationContext context) {
        T value = Trees.as(type, tree);
        return value != null ? value : context.reportInputMismatch(this, "Expected a %s", type.getSimpleName());
    }

    private record Source(JsonParser in) implements TokenSource<RuntimeException> {
        @Override
        public String token() {
            return in.currentToken().name();
        }

        @Override
        public void advance() {
            in.nextToken();
        }

        @Override
        public String text() {
            return in.getString();
        }

        @Override
        public Number exactNumber() {
            return in.getNumberValueExact();
        }

        @Override
        public @Nullable Object embeddedObject() {
            return in.getEmbeddedObject();
        }
    }
}
