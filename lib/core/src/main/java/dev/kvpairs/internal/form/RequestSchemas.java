package dev.kvpairs.internal.form;

import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.keyword.Term;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.schema.ValueSchema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the schema of what a reader takes from the reader itself, so that the two cannot drift apart. */
record RequestSchemas(Mapper mapper) {
    /** A mapper that writes a default or an example as a request would send it. Making one is worth it only then. */
    static Mapper writerOfRequests(Mapper mapper, boolean isNeeded) {
        return isNeeded ? new Mapper(mapper.options.asInRequests(), mapper.publicTypes, mapper.dialect) : mapper;
    }

    ValueSchema of(ValueReader reader, Keywords keywords) {
        if (reader instanceof ValueReader.OrNull orNull) {
            return of(orNull.present(), keywords).or(JsonType.NULL);
        }
        if (reader instanceof ValueReader.Made made) {
            return of(made.source(), keywords);
        }
        if (reader instanceof ValueReader.Many many) {
            return ValueSchema.of(JsonType.ARRAY)
                    .holding(of(many.element(), keywords.items()))
                    .with(many.keywords());
        }
        if (reader instanceof ValueReader.Entries entries) {
            return ValueSchema.of(JsonType.OBJECT)
                    .holding(of(entries.value(), Keywords.NONE))
                    .keyedBy(ofKeys(entries.key()))
                    .with(keywords);
        }
        if (reader instanceof ValueReader.Scalar scalar) {
            ValueSchema schema = ofType(scalar.type()).with(withinType(keywords, scalar));
            return scalar.takesText() ? schema.or(JsonType.STRING) : schema;
        }
        return ValueSchema.ofObject(((FormReader) reader).form, true).with(keywords);
    }

    private ValueSchema ofType(ScalarType type) {
        return type.type() == JsonValue.class ? ValueSchema.ANY : ValueSchema.of(type, mapper);
    }

    private static Keywords withinType(Keywords keywords, ValueReader.Scalar scalar) {
        if (scalar.type().type() == Character.class) {
            return keywords.within(Term.minLength(1)).within(Term.maxLength(1));
        }
        ScalarReader.Range range = scalar.reader().range();
        return range == null
                ? keywords
                : keywords.within(Term.minimum(Numeral.of(range.min()))).within(Term.maximum(Numeral.of(range.max())));
    }

    /** Null where any text may be a key, and where a key is a number that is sent as text. */
    private @Nullable ValueSchema ofKeys(ValueReader key) {
        ValueSchema schema = of(key, Keywords.NONE);
        if (schema.types().contains(JsonType.BOOLEAN)) {
            Set<String> flags = new LinkedHashSet<>(List.of("true", "false"));
            return new ValueSchema(Set.of(JsonType.STRING), null, flags, null, null, Keywords.NONE, null);
        }
        boolean saysMore = schema.format() != null
                || !schema.constants().isEmpty()
                || !schema.keywords().isEmpty();
        return saysMore && schema.types().size() == 1 ? schema : null;
    }
}
