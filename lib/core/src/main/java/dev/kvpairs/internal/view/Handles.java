package dev.kvpairs.internal.view;

import dev.kvpairs.internal.scalar.ScalarWriter;
import dev.kvpairs.internal.write.EncodedKey;
import dev.kvpairs.internal.write.Output;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;

/**
 * Joins writers into one {@code MethodHandle}. The JIT compiles a hot handle with all that is bound into it as
 * constants, so getters are inlined, as in code that was written for the one class. Each step takes a position, the
 * output and a subject or a value, and gives the next position.
 */
final class Handles {
    private static final MethodType STEP = MethodType.methodType(int.class, int.class, ViewOutput.class, Object.class);

    static final MethodHandle PART = find(Part.Writer.class, "write", STEP);
    static final MethodHandle MEMBER = find(MemberWriter.class, "writeValue", STEP);

    private static final MethodHandle APPLY = find(Function.class, "apply", MethodType.genericMethodType(1));
    private static final MethodHandle KEY =
            find(EncodedKey.class, "write", MethodType.methodType(int.class, Output.class, int.class, char.class));
    private static final MethodHandle TAKES =
            find(ScalarWriter.Direct.class, "takes", MethodType.methodType(boolean.class, Object.class));
    private static final MethodHandle DIRECT = find(
            ScalarWriter.Direct.class,
            "write",
            STEP.changeParameterType(1, Output.class).appendParameterTypes(int.class));

    private Handles() {}

    /** A step that gives {@code step} what {@code getter} makes of the subject. */
    static MethodHandle ofGetter(Function<?, ?> getter, MethodHandle step) {
        return MethodHandles.filterArguments(step, 2, APPLY.bindTo(getter));
    }

    /** A step that writes {@code key} and the value if {@code writer} takes that, and else runs {@code otherwise}. */
    static MethodHandle direct(EncodedKey key, ScalarWriter.Direct writer, int decimals, MethodHandle otherwise) {
        MethodHandle writeKey = MethodHandles.insertArguments(KEY.bindTo(key), 2, ',')
                .asType(MethodType.methodType(int.class, ViewOutput.class, int.class));
        MethodHandle writeValue = MethodHandles.insertArguments(DIRECT.bindTo(writer), 3, decimals);
        return MethodHandles.guardWithTest(
                MethodHandles.dropArguments(TAKES.bindTo(writer), 0, int.class, ViewOutput.class),
                inOrder(List.of(MethodHandles.permuteArguments(writeKey, STEP, 1, 0), writeValue.asType(STEP))),
                otherwise);
    }

    /** Joins the steps by halves, so that many steps do not nest deeply. */
    static MethodHandle inOrder(List<MethodHandle> steps) {
        if (steps.size() == 1) {
            return steps.get(0);
        }
        MethodHandle second = inOrder(steps.subList(steps.size() / 2, steps.size()));
        MethodHandle first = inOrder(steps.subList(0, steps.size() / 2));
        return MethodHandles.foldArguments(MethodHandles.dropArguments(second, 1, int.class), first);
    }

    /** Whatever a getter throws passes through, as it does out of a block, even a checked exception from Kotlin. */
    @SuppressWarnings("unchecked")
    static <E extends Throwable> int run(MethodHandle step, int pos, ViewOutput out, Object subject) throws E {
        try {
            return (int) step.invokeExact(pos, out, subject);
        } catch (Throwable thrown) {
            throw (E) thrown;
        }
    }

    private static MethodHandle find(Class<?> owner, String name, MethodType type) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A shrinker has renamed the method " + name, e);
        }
    }
}
