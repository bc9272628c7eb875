package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.map.Dialect;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration of an object, such as a view, which has a schema of its own that others refer to by name. */
public abstract class Component {
    /** What OpenAPI does not allow in the name of a component. */
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9._-]");

    public final String name;
    public final @Nullable String description;

    /** The dialect of its own members and of the declarations that it takes in, or null if they are all Java's. */
    public @Nullable Dialect dialect;

    protected Component(String name, @Nullable String description) {
        if (name.isEmpty() || NOT_IN_A_NAME.matcher(name).find()) {
            throw new IllegalArgumentException(
                    "A name is made of ASCII letters, digits, '.', '_' and '-', as OpenAPI has it, not '" + name + "'");
        }
        this.name = name;
        this.description = description;
    }

    /** {@code text} with all that a name cannot have replaced. */
    public static String asName(String text) {
        return text.isEmpty() ? "_" : NOT_IN_A_NAME.matcher(text).replaceAll("_");
    }

    /** Adds its members to {@code schema}. */
    public abstract void describe(ObjectSchema schema);

    JsonObject schemaBy(ObjectSchema empty) {
        describe(empty);
        return empty.build(description);
    }

    /** Whether it is an object inside another, which has no name of its own and is not referred to. */
    public boolean isInPlace() {
        return false;
    }

    /** The declarations that it names itself, whatever the mapping. */
    public abstract Stream<? extends Component> references();

    /** False while it is being declared. It exists before that ends, so that its members can refer to it. */
    public abstract boolean isComplete();

    /**
     * Null if a user has chosen its name. A name that was made up gives way to those, and is shared only by components
     * that have the same origin.
     */
    public @Nullable String origin() {
        return null;
    }

    @Override
    public final String toString() {
        return name;
    }
}
