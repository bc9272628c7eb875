package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.ResolvableType;

/**
 * The library behind one of Spring's converters or codecs. It is told by the names of Spring's classes, since each
 * library is optional, and the classes for Jackson 3 are only in Spring 7.
 */
enum Library {
    JACKSON("Jackson"),
    /** It takes only classes that are marked for it, and so is often there beside the library for JSON. */
    JAXB("Jaxb2|Marshalling"),
    /** It takes only its own classes, and leaves the others to a Jackson that comes after it. */
    KOTLINX("KotlinSerialization"),
    /** A library for JSON that cannot be told about bindings. */
    OUT_OF_REACH("Gson|Jsonb|FastJson"),
    /** A converter of text or bytes, or one that the application has written. */
    NONE("");

    private static final Pattern STOCK = Pattern.compile("org\\.springframework\\.http\\.|com\\.alibaba\\.");

    private static final ClassValue<Library> OF_CLASS = new ClassValue<>() {
        @Override
        protected Library computeValue(Class<?> type) {
            String name = stockClassOf(type).getSimpleName();
            return Arrays.stream(values())
                    .filter(library ->
                            Pattern.compile(library.names).matcher(name).find())
                    .findFirst()
                    .orElse(NONE);
        }
    };

    private final String names;

    Library(String names) {
        this.names = names;
    }

    static Library of(Object converter) {
        return OF_CLASS.get(converter.getClass());
    }

    /** The nearest class that is not the application's, or {@code Object}. */
    static Class<?> stockClassOf(Class<?> type) {
        Class<?> at = type;
        while (at != Object.class
                && (at.getName().contains("$$") || !STOCK.matcher(at.getName()).lookingAt())) {
            at = at.getSuperclass();
        }
        return at;
    }

    /** Whether it would write or read a bound class as a bean. */
    boolean showsBeans() {
        return this == JAXB || this == KOTLINX || this == OUT_OF_REACH;
    }

    /** Throws if this is kotlinx, and it would take a bound class inside {@code type} past its view. */
    void checkSerializerOf(ResolvableType type) {
        if (this == KOTLINX) {
            BoundClasses.ofDefault().checkSerializerOf(Bodies.typeOf(type), List.of());
        }
    }

    /**
     * Warns if a library that is out of reach comes ahead of Jackson.
     *
     * @param forJson the converters or codecs that have JSON among their media types, in their order
     */
    static void warnIfOutOfReach(List<?> forJson) {
        forJson.stream()
                .takeWhile(each -> of(each) != JACKSON)
                .filter(each -> of(each) == OUT_OF_REACH)
                .map(each -> each.getClass().getName())
                .findFirst()
                .ifPresent(name -> LogFactory.getLog("dev.kvpairs")
                        .warn(name + " does not know the default mapping's bindings. Inside any other class, it writes"
                                + " and reads a bound class as a bean, past its view and its form"));
    }
}
