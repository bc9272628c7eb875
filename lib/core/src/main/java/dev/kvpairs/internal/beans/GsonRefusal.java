package dev.kvpairs.internal.beans;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;

/** Throws when Gson comes to a field of a tree. */
public final class GsonRefusal extends TypeAdapter<Object> {
    @Override
    public void write(JsonWriter out, Object value) {
        throw Tripwire.refusal("Gson");
    }

    @Override
    public Object read(JsonReader in) {
        throw Tripwire.refusal("Gson");
    }
}
