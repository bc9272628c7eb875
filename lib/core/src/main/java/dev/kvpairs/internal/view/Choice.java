package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.ObjectSchema;
import dev.kvpairs.internal.write.EncodedKey;
import java.io.Writer;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code oneOf}: a tag, and the members of the view for the subject's class.
 *
 * @param tagKey null where a selection has left the tag out
 */
public record Choice(@Nullable EncodedKey tagKey, List<Case> cases) implements Part {
    /** The view for one class and its subclasses. */
    public record Case(String tag, Class<?> type, ViewDefinition view) {}

    /** Why these are not the cases of {@code base}, or null if they are. */
    static @Nullable String mistakeIn(List<Case> cases, String key, Class<?> base) {
        for (int i = 0; i < cases.size(); i++) {
            Case next = cases.get(i);
            for (Case earlier : cases.subList(0, i)) {
                if (earlier.tag.equals(next.tag) || earlier.type.isAssignableFrom(next.type)) {
                    return "the case " + next.tag + " has the tag or the class of the case " + earlier.tag
                            + " before it";
                }
            }
            if (next.view.parts().keys().anyMatch(key::equals)) {
                return "the case " + next.tag + " repeats the key " + key;
            }
        }
        List<String> missing = base.isSealed() ? uncovered(base, cases).toList() : List.of();
        if (!missing.isEmpty()) {
            return "oneOf has no case for " + String.join(", ", missing);
        }
        return cases.isEmpty() ? "oneOf has no case" : null;
    }

    private static Stream<String> uncovered(Class<?> type, List<Case> cases) {
        if (cases.stream().anyMatch(known -> known.type.isAssignableFrom(type))) {
            return Stream.empty();
        }
        return type.isSealed() && Modifier.isAbstract(type.getModifiers())
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(subclass -> uncovered(subclass, cases))
                : Stream.of(type.getName());
    }

    @Override
    public Writer writerFor(Mapper mapper) {
        List<PartsWriter> writers = cases.stream()
                .map(known -> known.view.parts().writerFor(mapper))
                .toList();
        return (pos, out, subject) -> {
            int found = indexOfCaseFor(subject);
            int next = tagKey == null ? pos : out.writeSlot(tagKey.write(out, pos, ','), cases.get(found).tag);
            return writers.get(found).write(next, out, subject);
        };
    }

    private int indexOfCaseFor(Object subject) {
        for (int i = 0; i < cases.size(); i++) {
            if (cases.get(i).type.isInstance(subject)) {
                return i;
            }
        }
        String found = "an instance of " + subject.getClass().getTypeName();
        throw Fault.building(
                "one of the view's cases",
                found,
                "add a case for it to oneOf or, if it is a proxy of the base class, as Hibernate makes, unproxy it");
    }

    private @Nullable String tagName() {
        return tagKey == null ? null : tagKey.name();
    }

    @Override
    public Stream<String> keys() {
        Stream<String> ofCases =
                cases.stream().flatMap(known -> known.view.parts().keys());
        return Stream.concat(Stream.ofNullable(tagName()), ofCases.distinct());
    }

    @Override
    public Stream<ViewDefinition> references() {
        return cases.stream().map(Case::view);
    }

    @Override
    public @Nullable Part select(Selection selection) {
        String name = tagName();
        boolean hasTag = name != null && selection.take(name) != null;
        List<Case> chosen = cases.stream()
                .map(known -> new Case(known.tag, known.type, selection.of(known.view)))
                .toList();
        boolean isEmpty =
                !hasTag && chosen.stream().allMatch(known -> known.view.parts().isEmpty());
        return isEmpty ? null : new Choice(hasTag ? tagKey : null, chosen);
    }

    @Override
    public void describe(ObjectSchema schema, boolean isAlwaysWritten) {
        // A case's own view is listed too, since it may also be used without a tag.
        List<JsonObject> views = cases.stream()
                .map(known -> schema.schemas.reference(known.view, schema.mapper))
                .toList();
        if (tagKey != null) {
            Map<String, ViewDefinition> byTag = new LinkedHashMap<>();
            cases.forEach(known -> byTag.put(known.tag, known.view));
            schema.oneOf(tagKey.name(), byTag, isAlwaysWritten);
        } else if (isAlwaysWritten) {
            schema.anyOf(views);
        }
    }
}
