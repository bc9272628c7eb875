package dev.kvpairs.spring;

import dev.kvpairs.jackson.internal.BoundCopies;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.cglib.proxy.NoOp;
import org.springframework.core.codec.Encoder;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import org.springframework.util.ReflectionUtils;

/**
 * The twins of one of the application's Jackson converters or codecs. A twin is of Spring's own class, and has a copy
 * of the mapper that knows the bindings. The original and its mapper stay as they are, since clients and caches share
 * them. Spring's classes for Jackson 2 and 3 have no common type, so they are called by the names of their public
 * methods.
 */
final class JacksonTwins {
    /** Overriding these changes nothing that a twin does, since the original is still asked. */
    private static final Pattern QUESTION =
            Pattern.compile("can[A-Z].*|get.*(Mime|Media)Types?.*|supports|toString|equals|hashCode");

    private final Object original;
    private final Class<?> stock;
    private final boolean isJackson3;
    private final Map<Object, Object> byMapper = new ConcurrentHashMap<>();

    JacksonTwins(Object original) {
        this.original = original;
        this.stock = Library.stockClassOf(original.getClass());
        this.isJackson3 = !stock.getSimpleName().contains("Jackson2");
        warnOfLost(name -> !isReading(name) && !QUESTION.matcher(name).matches());
    }

    /** Whether a converter reads by the method of this name. It still does, for a type that has no form in it. */
    static boolean isReading(String method) {
        return method.startsWith("read");
    }

    /** Warns of those of the original's own methods whose names are {@code isLost}. */
    void warnOfLost(Predicate<String> isLost) {
        List<String> lost = overridden().filter(isLost).distinct().sorted().toList();
        if (!lost.isEmpty()) {
            LogFactory.getLog("dev.kvpairs")
                    .warn("To apply the default mapping's bindings, the server uses a " + stock.getSimpleName()
                            + " with the mapper of " + original.getClass().getName() + ", whose own " + lost
                            + " cannot be kept. Put that customisation into the mapper, or into an advice");
        }
    }

    /** The names of the methods of Spring's class that the original's class overrides. */
    Stream<String> overridden() {
        return Stream.<Class<?>>iterate(original.getClass(), type -> type != stock, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method ->
                        ReflectionUtils.findMethod(stock, method.getName(), method.getParameterTypes()) != null)
                .map(Method::getName);
    }

    /** The twin for the mapper that the original would take. A new one goes through {@code setUp} first. */
    Object twinFor(Class<?> type, @Nullable MimeType mediaType, Consumer<Object> setUp) {
        return byMapper.computeIfAbsent(mapperFor(type, mediaType), mapper -> {
            Object twin = create(
                    isJackson3 ? BoundCopies.Jackson3.of(mapper) : BoundCopies.Jackson2.of(mapper), NoOp.INSTANCE);
            setUp.accept(twin);
            return twin;
        });
    }

    /** An instance of Spring's class whose methods go to {@code interceptor}. */
    Object intercepted(MethodInterceptor interceptor) {
        return create(mapperFor(Object.class, null), interceptor);
    }

    private Object mapperFor(Class<?> type, @Nullable MimeType mediaType) {
        if (call(original, isJackson3 ? "getMappersForType" : "getObjectMappersForType", type)
                instanceof Map<?, ?> own) {
            for (Map.Entry<?, ?> entry : own.entrySet()) {
                if (((MimeType) entry.getKey()).includes(mediaType)) {
                    return entry.getValue();
                }
            }
        }
        return Objects.requireNonNull(call(original, isJackson3 ? "getMapper" : "getObjectMapper"));
    }

    /** It makes a subclass, because an application may have extended one of Spring's abstract classes. */
    private Object create(Object mapper, Callback callback) {
        Class<?>[] parameters = Arrays.stream(stock.getDeclaredConstructors())
                .filter(each -> !Modifier.isPrivate(each.getModifiers()))
                .map(Constructor::getParameterTypes)
                .filter(types -> types.length > 0 && types[0].isInstance(mapper))
                .filter(types -> types.length == 1 || (types.length == 2 && types[1].isArray()))
                .min(Comparator.comparingInt(types -> original instanceof Encoder ? -types.length : types.length))
                .orElseThrow(() -> new IllegalStateException("Cannot apply the bindings to " + stock.getName()));
        Enhancer enhancer = new Enhancer();
        enhancer.setSuperclass(stock);
        enhancer.setCallback(callback);
        enhancer.setInterceptDuringConstruction(false);
        // Only the constructors of codecs need media types.
        List<MimeType> mediaTypes =
                original instanceof Encoder<?> encoder ? encoder.getEncodableMimeTypes() : List.of(MediaType.ALL);
        Object[] arguments = {mapper, mediaTypes.toArray(MimeType[]::new)};
        return enhancer.create(parameters, Arrays.copyOf(arguments, parameters.length));
    }

    /** Calls the public method of this name. Returns null if Spring's class has none. */
    @Nullable
    Object call(Object target, String name, Object... arguments) {
        Method method = ReflectionUtils.findMethod(stock, name, (Class<?>[]) null);
        return method == null ? null : ReflectionUtils.invokeMethod(method, target, arguments);
    }
}
