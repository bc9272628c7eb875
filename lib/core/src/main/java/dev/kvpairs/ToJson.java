package dev.kvpairs;

/** A class that knows its own JSON form. Any builder or mapping takes it as a value. */
public interface ToJson {
    /** The JSON form of this object. */
    JsonValue toJson();
}
