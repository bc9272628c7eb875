package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.memory.ClassCache;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.tree.Slots;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes slots of a user's objects, as their {@link Handling} says and coerced by the {@link Group} in force. It is all
 * there is inside a mapping, and is immutable and thread-safe.
 */
public final class Mapper {
    /** The group that a container starts in, which says for which of the commonest scalars there are rules. */
    public final int outermostGroup;

    public final Options options;
    public final PublicTypes publicTypes;
    public final @Nullable Dialect dialect;

    /** Stands for this mapper as the key of a cache, which then does not keep it alive. */
    final WeakReference<Mapper> cacheKey = new WeakReference<>(this);

    private final ClassCache<Handling> handlings;

    /** This mapper with the DSL's dialect, made on first use. Threads that race to make it make equal ones. */
    private @Nullable Mapper twinWithDialect;

    /** The mapper that this is the twin of, or null if it is a mapping's own. */
    private final @Nullable Mapper original;

    public Mapper(Options options, PublicTypes publicTypes, @Nullable Dialect dialect) {
        this(options, publicTypes, dialect, null);
    }

    private Mapper(Options options, PublicTypes publicTypes, @Nullable Dialect dialect, @Nullable Mapper original) {
        this.original = original;
        this.options = options;
        this.publicTypes = publicTypes;
        this.dialect = dialect;
        this.handlings = new ClassCache<>(type -> Handling.of(type, options, publicTypes, dialect));
        this.outermostGroup = ifRuleFor(Group.HAS_RULE_FOR_TEXT, String.class)
                | ifRuleFor(Group.HAS_RULE_FOR_PRIMITIVES, Boolean.class, Integer.class, Long.class, Double.class)
                | ifRuleFor(Group.HAS_RULE_FOR_DECIMALS, BigDecimal.class);
    }

    private int ifRuleFor(int flag, Class<?>... types) {
        return Stream.of(types).anyMatch(options::hasRuleFor) ? flag : Group.NONE;
    }

    /** This mapper if it has a dialect, and else its twin with {@code standard}, which is the same at every call. */
    public Mapper withDialect(@Nullable Dialect standard) {
        if (dialect != null || standard == null) {
            return this;
        }
        Mapper twin = twinWithDialect;
        if (twin == null) {
            twin = new Mapper(options, publicTypes, standard, this);
            twinWithDialect = twin;
        }
        return twin;
    }

    /**
     * The mapper of a declaration with this {@code own} dialect, whatever dialect is around it. So a bound class has
     * the same JSON in a Kotlin block as in a handler's body.
     */
    public Mapper alone(@Nullable Dialect own) {
        return (original == null ? this : original).withDialect(own);
    }

    public Handling handlingOf(Class<?> type) {
        return handlings.get(type);
    }

    /** The slot of {@code value} under a group that leaves nothing out. */
    public Object slotOf(@Nullable Object value, int group) {
        return Objects.requireNonNull(slotOrNull(value, group));
    }

    /** The slot of {@code value}, or null if {@code group} leaves it out. */
    public @Nullable Object slotOrNull(@Nullable Object value, int group) {
        if (value == null) {
            // A group may leave out Java's null, but never the JSON null of a tree.
            return Group.omitsNulls(group) ? null : Coercion.of(group).ofNull();
        }
        if (value instanceof String && Group.keepsText(group | outermostGroup)) {
            return value;
        }
        Object tree = publicTypes.slotOrNull(value);
        if (tree != null) {
            return coerced(tree, group);
        }
        Handling handling = handlings.get(value.getClass());
        return handling.rule() == null ? builtIn(value, handling, group) : descend(value, handling, true, group);
    }

    /** The text of {@code key}, which is one of the keys of {@code owner}. */
    public String keyOf(@Nullable Object key, Map<?, ?> owner) {
        if (key instanceof String text && (Group.keepsText(outermostGroup) || publicTypes.areMembersOfTree(owner))) {
            return text;
        }
        Object slot = slotOf(key, Group.STR);
        if (!Slots.isString(slot)) {
            throw Fault.building("a key that can be text", Slots.describe(slot), "");
        }
        return slot.toString();
    }

    private @Nullable Object builtIn(Object value, Handling handling, int group) {
        ScalarType scalar = handling.scalar();
        return handling.way() == Handling.Way.SCALAR && scalar != null
                ? ofScalar(value, scalar, group)
                : descend(value, handling, false, group);
    }

    private @Nullable Object ofScalar(Object value, ScalarType scalar, int group) {
        Object slot = scalar.writer().toSlot(value, options.timeDecimals());
        return Group.keeps(group, scalar.jsonType()) ? unlessEmpty(slot, group) : coerced(slot, group);
    }

    private @Nullable Object coerced(Object slot, int group) {
        Object kept = unlessEmpty(slot, group);
        return kept == null || Group.typeOf(group) == Group.NONE
                ? kept
                : Coercion.of(group).apply(kept, options.lenient());
    }

    private static @Nullable Object unlessEmpty(Object slot, int group) {
        return Group.omitsEmpty(group) && Slots.isEmpty(slot) ? null : slot;
    }

    /** Maps a value that leads to other values, and so may lead back to itself or run a user's code. */
    @SuppressWarnings("ReferenceEquality") // Two rules are the same only if they are the very same.
    private @Nullable Object descend(Object value, Handling handling, boolean byRule, int group) {
        List<Object> trail = CycleGuard.enter(value);
        int outerLength = trail.size() - 1;
        try {
            Rule rule = handling.rule();
            if (!byRule || rule == null) {
                return composite(value, handling, group);
            }
            Rule.View view = rule.view();
            if (view != null) {
                // A typed group stops at a bound value.
                return unlessEmpty(view.slotOf(value, this), group);
            }
            Object result = rule.function().apply(value);
            if (result == null || handlingOf(result.getClass()).rule() != rule) {
                return slotOrNull(result, group);
            }
            // A rule that gives its own type, or the value itself, is applied once.
            CycleGuard.leave(trail, outerLength);
            return builtIn(result, handlingOf(result.getClass()), group);
        } catch (RuntimeException e) {
            throw Fault.of(e).whileBuilding();
        } catch (StackOverflowError e) {
            // Users' own frames, in toJson and the like, can fill the stack before the trail reaches the ceiling.
            if (outerLength > 0) {
                throw e;
            }
            throw Limits.pastStack(e).whileBuilding();
        } finally {
            CycleGuard.leave(trail, outerLength);
        }
    }

    private @Nullable Object composite(Object value, Handling handling, int group) {
        int inside = Group.typeOf(group);
        return switch (handling.way()) {
            case TO_JSON -> slotOrNull(publicTypes.toJson(value), group);
            case TRANSLATED -> slotOrNull(Objects.requireNonNull(dialect).translate(value, this), group);
            case ITERABLE -> unlessEmpty(Composites.elements(this, ((Iterable<?>) value).iterator(), inside, 0), group);
            case ARRAY -> unlessEmpty(Composites.elements(this, Composites.iterate(value), inside, 0), group);
            case MAP -> unlessEmpty(Composites.members(this, (Map<?, ?>) value, inside), group);
            case RECORD -> unlessEmpty(Composites.components(this, (Record) value, inside), group);
            case TAGGED -> Composites.tagged(this, (Rule.Tagged) value, inside);
            case OPTIONAL -> slotOrNull(Composites.contentOf(value), group);
            case UNKNOWN, SCALAR, TREE -> unknown(value, handling, group);
        };
    }

    private @Nullable Object unknown(Object value, Handling handling, int group) {
        if (options.allowUnknown()) {
            return slotOrNull(null, group);
        }
        if (options.lenient() && Group.typeOf(group) == Group.STR) {
            return unlessEmpty(String.valueOf(value.toString()), group);
        }
        return options.lenient() && Group.typeOf(group) == Group.BOOL
                ? (Object) true
                : lastResort(value, handling, group);
    }

    private @Nullable Object lastResort(Object value, Handling handling, int group) {
        ScalarType scalar = handling.scalar();
        if (scalar != null) {
            return ofScalar(value, scalar, group);
        }
        if (value instanceof BaseStream<?, ?> stream) {
            try (stream) {
                return lastResort(stream.iterator(), handling, group);
            }
        }
        if (value instanceof Iterator<?> elements) {
            return unlessEmpty(Composites.elements(this, elements, Group.typeOf(group), 0), group);
        }
        Dialect.Wrapper wrapper = dialect == null ? null : dialect.wrapperOf(value.getClass());
        Object content = wrapper != null ? wrapper.unwrap(value) : JdbcValues.contentOf(value);
        if (wrapper == null && content == null) {
            String found = "an instance of " + value.getClass().getTypeName();
            throw Fault.building("a value that maps to JSON", found, Advice.on(value.getClass()));
        }
        return slotOrNull(content, group);
    }
}
