package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Has Jackson 2 read one type of tree, or a {@link Carrier}. */
public final class Jackson2Reader<T> extends StdDeserializer<T> {
    private static final long serialVersionUID = 1L;

    private final Class<T> type;

    public Jackson2Reader(Class<T> type) {
        super(type);
        this.type = type;
    }

    @SuppressWarnings("unchecked") // Jackson calls it for the annotation on Carrier.
    public Jackson2Reader() {
        this((Class<T>) Carrier.class);
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
        return checked(new Source(in).read(), context);
    }

    /** Drops a type id that is wrapped around the tree. For a carrier, Jackson has already read the tree's type id. */
    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused)
            throws IOException {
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

    private T checked(JsonValue tree, DeserializationContext context) throws IOException {
        T value = Trees.as(type, tree);
        return value != null ? value : context.reportInputMismatch(this, "Expected a %s", type.getSimpleName());
    }

    private record Source(JsonParser in) implements TokenSource<IOException> {
        @Override
        public String token() {
            return in.currentToken().name();
        }

        @Override
        public void advance() throws IOException {
            in.nextToken();
        }

        @Override
        public String text() throws IOException {
            return in.getText();
        }

        @Override
        public Number exactNumber() throws IOException {
            return in.getNumberValueExact();
        }

        @Override
        public @Nullable Object embeddedObject() throws IOException {
            return in.getEmbeddedObject();
        }
    }
}
