package dev.kvpairs.view;

import dev.kvpairs.bridge.ViewBridge;
import dev.kvpairs.internal.form.FormDefinition;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.view.ViewDefinition;

/** The {@link ViewBridge}, in the package whose insides it opens. */
final class Insides extends ViewBridge {
    @Override
    protected ViewDefinition open(JsonView<?> view) {
        return view.definition;
    }

    @Override
    protected FormDefinition open(JsonForm<?> form) {
        return form.definition;
    }

    @Override
    protected JsonForm.Member<?> add(
            JsonForm.Builder<?> form, String key, DeclaredType type, boolean takesText, Dialect dialect) {
        return new JsonForm.Member<>(form.declaration.value(key, type, takesText, dialect));
    }
}
