package dev.kvpairs.internal.beans;

import com.google.gson.annotations.JsonAdapter;
import jakarta.json.bind.annotation.JsonbTypeSerializer;

/**
 * The type of a field that Gson and JSON-B cannot write. A class whose own field has a type of ours needs none, as that
 * type carries the same two annotations.
 */
@JsonAdapter(GsonRefusal.class)
@JsonbTypeSerializer(JsonbRefusal.class)
public final class Tripwire {
    public static final Tripwire INSTANCE = new Tripwire();

    private Tripwire() {}

    /**
     * For a constructor without parameters, which exists because Gson and fastjson2 would else make an instance with no
     * constructor at all. Kryo may pass, since it goes on to restore every field.
     */
    public static void refuseHollowInstance() {
        if (!StackWalker.getInstance()
                .walk(callers -> callers.anyMatch(each -> each.getClassName().endsWith(".kryo.Kryo")))) {
            throw refusal("This library");
        }
    }

    static UnsupportedOperationException refusal(String library) {
        return new UnsupportedOperationException(library + " takes a kvpairs tree or Problem for a bean."
                + " Register an adapter with it that calls toString() and Json.decode");
    }
}
