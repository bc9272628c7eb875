package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.internal.web.BodyRules;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What a body's media type says. */
public final class MediaTypes {
    private MediaTypes() {}

    /** Also accepts a wildcard and {@code application/octet-stream}, which is how a body without a type arrives. */
    public static boolean mayBeJson(MediaType type) {
        return BodyRules.isJsonSubtype(type.getSubtype()) || type.isCompatible(MediaType.APPLICATION_OCTET_STREAM_TYPE);
    }

    public static @Nullable Charset charsetOf(MediaType type) {
        String name = type.getParameters().get(MediaType.CHARSET_PARAMETER);
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new NotSupportedException("The body's charset is not supported", unknown);
        }
    }

    /** Corrects a charset that the response names, since we always write UTF-8. */
    public static void declareUtf8(MediaType type, MultivaluedMap<String, Object> headers) {
        if (type.getParameters().containsKey(MediaType.CHARSET_PARAMETER)) {
            headers.putSingle(HttpHeaders.CONTENT_TYPE, type.withCharset(StandardCharsets.UTF_8.name()));
        }
    }
}
