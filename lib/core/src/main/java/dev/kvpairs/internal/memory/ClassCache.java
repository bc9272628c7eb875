package dev.kvpairs.internal.memory;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers something for each class, and pins no class loader in doing so. A map would pin the loader of an
 * application's class, when kvpairs is in a parent loader and the application is undeployed. A {@code ClassValue} would
 * pin our own loader through a class of the JDK. So each class goes to whichever of the two is safe for it.
 *
 * <p>A value must not refer to its cache, or an application's class would keep a short-lived cache alive.
 */
public final class ClassCache<V> {
    private final Function<Class<?>, V> compute;
    private final Map<Class<?>, V> ofLastingClasses = new ConcurrentHashMap<>();
    private final ClassValue<V> ofOtherClasses = new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
            return compute.apply(type);
        }
    };

    /** Threads that race may each run {@code compute} for one class, and it may use this cache in turn. */
    public ClassCache(Function<Class<?>, V> compute) {
        this.compute = compute;
    }

    public V get(Class<?> type) {
        V known = ofLastingClasses.get(type);
        return known != null ? known : find(type);
    }

    private V find(Class<?> type) {
        if (!lastsAsLongAsWeDo(type)) {
            return ofOtherClasses.get(type);
        }
        V made = compute.apply(type);
        V earlier = ofLastingClasses.putIfAbsent(type, made);
        return earlier != null ? earlier : made;
    }

    @SuppressWarnings("ReferenceEquality") // A loader is the same as another only if it is that very one.
    private static boolean lastsAsLongAsWeDo(Class<?> type) {
        ClassLoader its = type.getClassLoader();
        ClassLoader ours = ClassCache.class.getClassLoader();
        while (ours != null && ours != its) {
            ours = ours.getParent();
        }
        return ours == its && !type.isHidden();
    }
}
