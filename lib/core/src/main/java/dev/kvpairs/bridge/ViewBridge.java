package dev.kvpairs.bridge;

import dev.kvpairs.internal.form.FormDefinition;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.view.ViewDefinition;
import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The door to the insides of views and forms, for mappings, adapters and the DSL. */
public abstract class ViewBridge {
    private static @Nullable ViewBridge installed;

    protected ViewBridge() {}

    /**
     * Views and forms call this as their classes are initialized, and so before anyone can have one to pass in here.
     */
    public static void install(ViewBridge bridge) {
        installed = bridge;
    }

    public static ViewDefinition definitionOf(JsonView<?> view) {
        return Objects.requireNonNull(installed).open(view);
    }

    public static FormDefinition definitionOf(JsonForm<?> form) {
        return Objects.requireNonNull(installed).open(form);
    }

    /** Adds a member whose {@code type} is known to the compiler of another language. */
    public static JsonForm.Member<?> addMember(
            JsonForm.Builder<?> form, String key, DeclaredType type, boolean takesText, Dialect dialect) {
        return Objects.requireNonNull(installed).add(form, key, type, takesText, dialect);
    }

    protected abstract ViewDefinition open(JsonView<?> view);

    protected abstract FormDefinition open(JsonForm<?> form);

    protected abstract JsonForm.Member<?> add(
            JsonForm.Builder<?> form, String key, DeclaredType type, boolean takesText, Dialect dialect);
}
