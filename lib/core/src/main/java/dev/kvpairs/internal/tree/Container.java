package dev.kvpairs.internal.tree;

import com.google.gson.annotations.JsonAdapter;
import dev.kvpairs.internal.beans.GsonRefusal;
import dev.kvpairs.internal.beans.JsonbRefusal;
import jakarta.json.bind.annotation.JsonbTypeSerializer;

/** An object or an array. */
@JsonAdapter(GsonRefusal.class)
@JsonbTypeSerializer(JsonbRefusal.class)
public abstract sealed class Container permits Members, Elements, Text {
    /** How many containers lie inside each other here, this one included. */
    public final int depth;

    Container(int depth) {
        this.depth = depth;
    }

    public abstract boolean isObject();

    /** Whether it is written as {@code []} or <code>{}</code>. */
    public abstract boolean isEmpty();
}
