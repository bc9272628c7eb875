package dev.kvpairs.internal.map;

import java.util.List;

/** The options of a mapping that bear on the way to JSON. */
public record Rules(
        boolean lenient, boolean convertRecords, boolean allowUnknown, Times times, List<Converter> converters) {}
