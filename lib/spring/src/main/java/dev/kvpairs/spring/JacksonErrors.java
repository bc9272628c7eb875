package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.JacksonCauses;
import org.springframework.core.codec.CodecException;
import org.springframework.http.converter.HttpMessageConversionException;

/** Takes what a form or a view has thrown out of Spring's exception. Any other error stays as it is. */
final class JacksonErrors {
    private JacksonErrors() {}

    static Throwable ofReading(Throwable thrown) {
        Throwable inside = mayWrapOurs(thrown) ? JacksonCauses.ofReading(thrown) : null;
        return inside == null ? thrown : inside;
    }

    static Throwable ofWriting(Throwable thrown, Blame blame) {
        JsonException inside = mayWrapOurs(thrown) ? JacksonCauses.ofWriting(thrown) : null;
        return inside == null ? thrown : blame.noteFaultOfResponse(inside);
    }

    private static boolean mayWrapOurs(Throwable thrown) {
        return (thrown instanceof CodecException || thrown instanceof HttpMessageConversionException)
                && !BoundClasses.ofDefault().isEmpty();
    }
}
