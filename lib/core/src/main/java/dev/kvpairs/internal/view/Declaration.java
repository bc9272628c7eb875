package dev.kvpairs.internal.view;

import dev.kvpairs.bridge.Language;
import dev.kvpairs.bridge.StaticType;
import dev.kvpairs.bridge.TypedGetter;
import dev.kvpairs.internal.map.Group;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A view that is being declared. It refuses each mistake on the line that makes it. */
public final class Declaration {
    public static final StaticType ONE_SCALAR = StaticType.of(Shapes.OneScalar.class);

    public final Form form;

    private final Set<String> keys = new HashSet<>();
    private List<Part> parts = new ArrayList<>();
    private int groups = Group.NONE;
    private boolean nullable;
    private int openBlocks;
    private boolean followsMember;

    public Declaration(String name, @Nullable String description) {
        if (name.isEmpty() || Schemas.NOT_IN_A_NAME.matcher(name).find()) {
            throw new IllegalArgumentException(
                    "A view's name is made of ASCII letters, digits, '.', '_' and '-', as OpenAPI has it, not '" + name
                            + "'");
        }
        this.form = new Form(name, description, false);
    }

    /**
     * Adds a member of type {@code stated}, unless its getter knows better, with the group {@code type} in force too.
     */
    public void value(String key, StaticType stated, int type, Function<?, ?> getter) {
        int inForce = Group.nest(groups, type);
        StaticType known = typeOf(getter, stated);
        if (Group.typeOf(inForce) == Group.NUM && Shapes.holdsBooleans(known)) {
            throw mistake("the member " + key + " is a boolean in num");
        }
        member(key, getter, Mapped.of(Key.named(key), known, inForce));
    }

    public void nested(String key, Form inner, boolean isList, Function<?, ?> getter) {
        StaticType type = typeOf(getter, StaticType.of(Object.class));
        Nested.Elements elements =
                type.content().nullable() && !type.arguments().isEmpty()
                        ? Nested.Elements.OBJECTS_OR_NULLS
                        : Nested.Elements.OBJECTS;
        speak(inner.language);
        member(
                key,
                getter,
                new Nested(Key.named(key), groups, inner, type.nullable(), isList ? elements : Nested.Elements.NONE));
    }

    private void member(String key, Function<?, ?> getter, Writer writer) {
        add(new Member(key, untyped(getter), writer, null));
        followsMember = true;
    }

    public void include(Form other, Function<?, ?> getter) {
        boolean isOptional = typeOf(getter, StaticType.of(Object.class)).nullable() || Group.omitsNulls(groups);
        speak(other.language);
        add(new Section(untyped(getter), isOptional, other.run()));
    }

    public void oneOf(String key, Class<?> base, List<Choice.Case> cases) {
        String mistake = Choice.mistakeIn(cases, key, base);
        if (mistake != null) {
            throw mistake(mistake);
        }
        cases.forEach(known -> speak(known.form().language));
        add(new Choice(Key.named(key), List.copyOf(cases)));
    }

    public void onlyIf(Predicate<Object> test, Runnable block) {
        List<Part> outer = parts;
        List<Part> inner = new ArrayList<>();
        parts = inner;
        try {
            inGroup(Group.NONE, false, block);
        } finally {
            parts = outer;
            parts.add(new Section(subject -> test.test(subject) ? subject : null, true, new Run(inner, true)));
        }
    }

    public void inGroup(int group, boolean makesNullable, Runnable block) {
        checkOpen();
        int outerGroups = groups;
        boolean outerNullable = nullable;
        groups = Group.nest(groups, group);
        nullable |= makesNullable;
        openBlocks++;
        followsMember = false;
        try {
            block.run();
        } finally {
            groups = outerGroups;
            nullable = outerNullable;
            openBlocks--;
            followsMember = false;
        }
    }

    public void describe(String description) {
        checkOpen();
        if (!followsMember || !(parts.get(parts.size() - 1) instanceof Member last)) {
            throw mistake("describedAs does not follow a member");
        }
        parts.set(parts.size() - 1, new Member(last.name(), last.getter(), last.writer(), description));
    }

    public Form build() {
        checkOpen();
        if (openBlocks > 0) {
            throw new IllegalStateException("The view " + form.name + " is built inside one of its groups");
        }
        form.complete(new Run(parts, true));
        Schemas.namesBelow(List.of(form));
        return form;
    }

    private void add(Part part) {
        checkOpen();
        List<String> added = part.keys().toList();
        for (String key : added) {
            if (keys.contains(key)) {
                throw mistake("the key " + key + " is repeated");
            }
        }
        keys.addAll(added);
        parts.add(part);
        followsMember = false;
    }

    private StaticType typeOf(Function<?, ?> getter, StaticType stated) {
        StaticType type = stated;
        if (getter instanceof TypedGetter<?, ?> typed) {
            speak(typed.language());
            type = typed.type();
        }
        return nullable ? type.orNull() : type;
    }

    private void speak(@Nullable Language language) {
        checkOpen();
        if (language != null) {
            form.language = language;
        }
    }

    @SuppressWarnings("unchecked") // The public builder has checked that it takes the view's subjects.
    private static Function<Object, ?> untyped(Function<?, ?> getter) {
        Function<?, ?> plain = getter instanceof TypedGetter<?, ?> typed ? typed.getter() : getter;
        return (Function<Object, ?>) Objects.requireNonNull(plain, "getter");
    }

    private void checkOpen() {
        if (form.isComplete()) {
            throw new IllegalStateException("The view " + form.name + " has been built, and cannot change");
        }
    }

    private IllegalArgumentException mistake(String what) {
        return new IllegalArgumentException("In the view " + form.name + ", " + what);
    }
}
