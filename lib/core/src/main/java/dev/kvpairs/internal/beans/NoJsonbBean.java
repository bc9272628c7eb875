package dev.kvpairs.internal.beans;

import jakarta.json.bind.annotation.JsonbVisibility;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Shows JSON-B the fields of a class, of which one is a {@link Tripwire} or annotated like it. A serializer on the
 * class itself would beat the application's adapter.
 */
@JsonbVisibility(JsonbRefusal.class)
@Retention(RetentionPolicy.RUNTIME)
public @interface NoJsonbBean {}
