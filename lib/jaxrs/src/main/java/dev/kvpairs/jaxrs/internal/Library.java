package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.internal.web.BoundClasses;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What is behind the reader or the writer that the container has for a body, beside ours. */
public enum Library {
    /** There is no such provider. */
    NONE,

    /** Jackson 2, which can be made to go by views and forms. */
    JACKSON,

    /** A provider that takes any class apart, or sends its {@code toString()}, and that bindings cannot reach. */
    UNREACHABLE,

    /** A provider that is meant for this type, such as one for strings, for templates, or an application's for CSV. */
    SPECIFIC;

    private static final List<String> UNREACHABLE_PROVIDERS = List.of(
            "org.glassfish.jersey.jsonb.JsonBindingFeature",
            "org.glassfish.jersey.gson.JsonGsonFeature",
            "org.glassfish.jersey.moxy.json.MoxyJsonFeature",
            "org.jboss.resteasy.plugins.providers.jsonb.JsonBindingProvider",
            "org.jboss.resteasy.plugins.providers.jaxb.JAXBXmlRootElementProvider",
            "org.jboss.resteasy.reactive.server.jsonb.JsonbMessageBodyWriter",
            "io.quarkus.resteasy.reactive.jaxb.runtime.serialisers.ServerJaxbMessageBodyWriter");

    /** Each container has its own copy or subclass of a library's provider, so only the names tell. */
    static Library of(@Nullable Object provider, BooleanSupplier takesAnyClass) {
        if (provider == null) {
            return NONE;
        }
        StringBuilder names = new StringBuilder();
        for (Class<?> at = provider.getClass(); at != null; at = at.getSuperclass()) {
            names.append(' ').append(at.getName().toLowerCase(Locale.ROOT));
        }
        if (names.indexOf(" tools.jackson.") < 0 && names.indexOf(".jackson.") >= 0) {
            return JACKSON;
        }
        return names.indexOf("jaxb") >= 0 || takesAnyClass.getAsBoolean() ? UNREACHABLE : SPECIFIC;
    }

    /** Warns of each well-known provider on the class path that bindings cannot reach, if there are bindings. */
    public static void warnOfUnreachable() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        if (loader == null || BoundClasses.ofDefault().isEmpty()) {
            return;
        }
        for (String provider : UNREACHABLE_PROVIDERS) {
            if (loader.getResource(provider.replace('.', '/') + ".class") != null) {
                String warning = "Views and forms cannot reach " + provider + ". A class that is declared to hold a "
                        + "bound one is refused there, but one in a field of type Object would be shown as a bean";
                System.getLogger("dev.kvpairs").log(System.Logger.Level.WARNING, warning);
            }
        }
    }

    /** Logs the refusal too, since a container may answer it with a 500 and no word. */
    static IllegalStateException refusal(Class<?> type, Object provider) {
        IllegalStateException refusal = new IllegalStateException(type.getName() + " holds a bound class, but "
                + provider.getClass().getName() + " knows nothing of views and forms; bind the outer class too");
        System.getLogger("dev.kvpairs").log(System.Logger.Level.ERROR, "Cannot apply a binding", refusal);
        return refusal;
    }

    /** No provider is meant for this class, so one that takes it takes any. */
    static final class AnyClass {}
}
