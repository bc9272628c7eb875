package dev.kvpairs.internal.request;

import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.ReadRule;

/** What this package knows of a form. */
public interface BoundForm extends ReadRule {
    /** Its reader, which is ready for use, in a request that {@code mapper} reads. */
    ValueReader readerFor(Mapper mapper);
}
