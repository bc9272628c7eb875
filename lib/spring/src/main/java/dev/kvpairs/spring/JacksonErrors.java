package dev.kvpairs.spring;

import dev.kvpairs.JsonDataException;
import dev.kvpairs.JsonException;
import dev.kvpairs.internal.jackson.FormFailure;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BoundClasses;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.codec.CodecException;
import org.springframework.http.converter.HttpMessageConversionException;

/** Takes what a form or a view has thrown out of the exceptions that Jackson and Spring have wrapped around it. */
final class JacksonErrors {
    private JacksonErrors() {}

    static Throwable ofReading(Throwable thrown) {
        return causesOf(thrown)
                .filter(cause -> cause instanceof FormFailure || cause instanceof JsonDataException)
                .findFirst()
                .map(cause -> cause instanceof FormFailure ? cause.getCause() : cause)
                .orElse(thrown);
    }

    static Throwable ofWriting(Throwable thrown, Blame blame) {
        return causesOf(thrown)
                .filter(JsonException.class::isInstance)
                .findFirst()
                .<Throwable>map(error -> blame.noteFaultOfResponse((JsonException) error))
                .orElse(thrown);
    }

    private static Stream<Throwable> causesOf(Throwable thrown) {
        boolean isWrapper = thrown instanceof CodecException || thrown instanceof HttpMessageConversionException;
        if (!isWrapper || BoundClasses.ofDefault().isEmpty()) {
            return Stream.empty();
        }
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.iterate(thrown, cause -> cause != null && seen.add(cause), Throwable::getCause);
    }
}
