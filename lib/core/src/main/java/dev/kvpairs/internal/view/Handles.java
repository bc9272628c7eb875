package dev.kvpairs.internal.view;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;

/**
 * Joins writers into one {@code MethodHandle}. The JIT compiles a hot handle with all that is bound into it as
 * constants, so getters are inlined, as in code that was written for the one class.
 */
final class Handles {
    /** From a position, on a sheet, of a subject or a value, to the next position. */
    private static final MethodType STEP = MethodType.methodType(int.class, int.class, Sheet.class, Object.class);

    private static final MethodHandle APPLY = find(Function.class, "apply", MethodType.genericMethodType(1));
    private static final MethodHandle IS_INSTANCE =
            find(Class.class, "isInstance", MethodType.methodType(boolean.class, Object.class));

    private Handles() {}

    static MethodHandle writing(Object writer, String method, Class<?> parameter) {
        return find(writer.getClass(), method, STEP.changeParameterType(2, parameter))
                .bindTo(writer);
    }

    static MethodHandle ofGetter(Function<?, ?> getter, MethodHandle writer) {
        return MethodHandles.filterArguments(writer, 2, APPLY.bindTo(getter));
    }

    static MethodHandle ifInstance(Class<?> type, MethodHandle then, MethodHandle otherwise) {
        MethodHandle test = MethodHandles.dropArguments(IS_INSTANCE.bindTo(type), 0, int.class, Sheet.class);
        return MethodHandles.guardWithTest(
                test, then.asType(STEP.changeParameterType(2, type)).asType(STEP), otherwise);
    }

    /** By halves, so that many steps do not nest deeply. */
    static MethodHandle inOrder(List<MethodHandle> steps) {
        if (steps.size() == 1) {
            return steps.get(0);
        }
        MethodHandle second = inOrder(steps.subList(steps.size() / 2, steps.size()));
        MethodHandle first = inOrder(steps.subList(0, steps.size() / 2));
        return MethodHandles.foldArguments(MethodHandles.dropArguments(second, 1, int.class), first);
    }

    /** Whatever a getter throws passes through, as it does out of a block. Kotlin's may be checked. */
    @SuppressWarnings("unchecked")
    static <E extends Throwable> int run(MethodHandle step, int pos, Sheet sheet, Object subject) throws E {
        try {
            return (int) step.invokeExact(pos, sheet, subject);
        } catch (Throwable thrown) {
            throw (E) thrown;
        }
    }

    private static MethodHandle find(Class<?> owner, String name, MethodType type) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The method has been renamed", e);
        }
    }
}
