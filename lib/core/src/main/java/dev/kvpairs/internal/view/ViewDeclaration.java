package dev.kvpairs.internal.view;

import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.TypedGetter;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.Component;
import dev.kvpairs.internal.schema.Schemas;
import dev.kvpairs.internal.write.EncodedKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A view that is being declared. It refuses each mistake on the line that makes it. */
public final class ViewDeclaration {
    public static final DeclaredType ONE_SCALAR = DeclaredType.of(TypeSchemas.OneScalar.class);

    public final ViewDefinition view;

    private Set<String> keys = new HashSet<>();
    private List<Part> parts = new ArrayList<>();
    private int groups = Group.NONE;
    private boolean nullable;
    private int openBlocks;
    private boolean followsMember;

    public ViewDeclaration(String name, @Nullable String description) {
        this.view = new ViewDefinition(name, description, null, false);
    }

    /**
     * Adds a member of type {@code stated}, unless its getter knows better, with the group {@code type} in force too.
     */
    public void value(String key, DeclaredType stated, int type, Function<?, ?> getter) {
        int inForce = Group.nest(groups, type);
        DeclaredType known = typeOf(getter, stated);
        if (Group.typeOf(inForce) == Group.NUM && TypeSchemas.holdsBooleans(known)) {
            throw mistake("the member " + key + " is a boolean in num");
        }
        member(key, getter, known, inForce, null);
    }

    public void nested(String key, ViewDefinition inner, boolean isList, Function<?, ?> getter) {
        DeclaredType type = typeOf(getter, DeclaredType.of(Object.class));
        DeclaredType object = DeclaredType.of(Object.class);
        boolean holdsNulls = type.content().nullable() && !type.arguments().isEmpty();
        DeclaredType written = isList ? DeclaredType.of(Iterable.class, holdsNulls ? object.orNull() : object) : object;
        adopt(inner.dialect);
        member(key, getter, type.nullable() ? written.orNull() : written, groups, inner);
    }

    private void member(
            String key, Function<?, ?> getter, DeclaredType type, int inForce, @Nullable ViewDefinition inner) {
        EncodedKey encoded = EncodedKey.of(Objects.requireNonNull(key, "key"));
        add(new Member(encoded, untyped(getter), type, inForce, inner, null, null, Keywords.NONE));
        followsMember = true;
    }

    /** Adds an object of the members that {@code block} declares. It has keys of its own, and starts in no group. */
    public void inPlace(String key, Runnable block) {
        checkOpen();
        ViewDefinition inner = new ViewDefinition(Component.asName(key), null, null, true);
        List<Part> outerParts = parts;
        Set<String> outerKeys = keys;
        int outerGroups = groups;
        boolean outerNullable = nullable;
        parts = new ArrayList<>();
        keys = new HashSet<>();
        groups = Group.NONE;
        nullable = false;
        try {
            inGroup(Group.NONE, false, block);
            inner.complete(new Parts(parts, true));
        } finally {
            parts = outerParts;
            keys = outerKeys;
            groups = outerGroups;
            nullable = outerNullable;
        }
        member(key, Function.identity(), DeclaredType.of(Object.class), groups, inner);
    }

    public void include(ViewDefinition other, Function<?, ?> getter) {
        boolean isOptional = typeOf(getter, DeclaredType.of(Object.class)).nullable() || Group.omitsNulls(groups);
        adopt(other.dialect);
        add(new Section(untyped(getter), isOptional, other.parts()));
    }

    public void oneOf(String key, Class<?> base, List<Choice.Case> cases) {
        String mistake = Choice.mistakeIn(cases, key, base);
        if (mistake != null) {
            throw mistake(mistake);
        }
        cases.forEach(known -> adopt(known.view().dialect));
        add(new Choice(EncodedKey.of(key), List.copyOf(cases)));
    }

    public void onlyIf(Predicate<Object> test, Runnable block) {
        List<Part> outer = parts;
        List<Part> inner = new ArrayList<>();
        parts = inner;
        try {
            inGroup(Group.NONE, false, block);
        } finally {
            parts = outer;
            parts.add(new Section(subject -> test.test(subject) ? subject : null, true, new Parts(inner, true)));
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
        changeLastMember("describedAs", last -> last.describedAs(description));
    }

    public void constrain(Keywords keywords) {
        Mapper strict = Bridge.get().mapperOf(Mapping.STRICT).withDialect(view.dialect);
        changeLastMember("with", last -> last.with(keywords, strict));
    }

    private void changeLastMember(String call, UnaryOperator<Member> change) {
        checkOpen();
        if (!followsMember || !(parts.get(parts.size() - 1) instanceof Member last)) {
            throw mistake(call + " does not follow a member");
        }
        try {
            parts.set(parts.size() - 1, change.apply(last));
        } catch (Mistake misfit) {
            throw mistake("for the member " + last.key().name() + ", " + misfit.getMessage());
        }
    }

    public ViewDefinition build() {
        checkOpen();
        if (openBlocks > 0) {
            throw new IllegalStateException("The view " + view.name + " is built inside one of its groups");
        }
        view.complete(new Parts(parts, true));
        if (Schemas.hasNamesakes(view)) {
            // This throws unless their schemas are equal.
            view.schema(Mapping.STRICT);
        }
        return view;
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

    private DeclaredType typeOf(Function<?, ?> getter, DeclaredType stated) {
        DeclaredType type = stated;
        if (getter instanceof TypedGetter<?, ?> typed) {
            adopt(typed.dialect());
            type = typed.type();
        }
        return nullable ? type.orNull() : type;
    }

    /** A view that has any part in another language is written with the dialect of that language. */
    private void adopt(@Nullable Dialect dialect) {
        checkOpen();
        if (dialect != null) {
            view.dialect = dialect;
        }
    }

    @SuppressWarnings("unchecked") // The public builder has checked that it takes the view's subjects.
    private static Function<Object, ?> untyped(Function<?, ?> getter) {
        Function<?, ?> plain = getter instanceof TypedGetter<?, ?> typed ? typed.getter() : getter;
        return (Function<Object, ?>) Objects.requireNonNull(plain, "getter");
    }

    private void checkOpen() {
        if (view.isComplete()) {
            throw new IllegalStateException("The view " + view.name + " has been built, and cannot change");
        }
    }

    private IllegalArgumentException mistake(String what) {
        return new IllegalArgumentException("In the view " + view.name + ", " + what);
    }
}
