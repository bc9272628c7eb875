package dev.kvpairs.internal.beans;

import jakarta.json.bind.config.PropertyVisibilityStrategy;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Leads JSON-B to the fields of a tree, and throws when it comes to one. */
public final class JsonbRefusal implements PropertyVisibilityStrategy, JsonbSerializer<Object> {
    @Override
    public boolean isVisible(Field field) {
        return true;
    }

    @Override
    public boolean isVisible(Method method) {
        return false;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        throw Tripwire.refusal("JSON-B");
    }
}
