package dev.kvpairs.spring;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;

/** What MVC and WebFlux do alike. */
record Bodies(JsonCodec codec) {
    static final List<MediaType> JSON_TYPES =
            List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

    /** Ahead of Boot's own problem handler, at 0, and of an application's unordered catch-all. */
    static final int ADVICE_ORDER = -1;

    /** The type that the handler set, or else the negotiated one. Whatever charset it names, the bytes are UTF-8. */
    static MediaType contentType(HttpHeaders headers, @Nullable MediaType negotiated) {
        MediaType type = headers.getContentType() != null ? headers.getContentType() : negotiated;
        if (type == null || !type.isConcrete()) {
            return MediaType.APPLICATION_JSON;
        }
        return type.getCharset() == null ? type : new MediaType(type, StandardCharsets.UTF_8);
    }

    static boolean isTree(Class<?> type) {
        return JsonValue.class.isAssignableFrom(type);
    }

    static boolean isWritable(@Nullable MediaType type) {
        return type == null || JSON_TYPES.stream().anyMatch(json -> json.isCompatibleWith(type));
    }

    /** Spring presents a body without a type as bytes. */
    static boolean isReadable(@Nullable MediaType type) {
        return isWritable(type) || MediaType.APPLICATION_OCTET_STREAM.includes(type);
    }

    /** Whether an empty body is an error for this parameter, and not just absent. */
    static boolean isRequired(MethodParameter parameter) {
        RequestBody annotation = parameter.getParameterAnnotation(RequestBody.class);
        return annotation != null && annotation.required() && !parameter.isOptional();
    }

    JsonValue read(InputStream body, @Nullable MediaType type, Class<?> wanted) throws IOException {
        return codec.decode(body, type == null ? null : type.getCharset()).asType(wanted.asSubclass(JsonValue.class));
    }

    /**
     * The answer to {@code error}. Once a response has begun, the error is thrown on, so that the server breaks the
     * transfer and the client cannot take it for whole.
     */
    static ResponseEntity<byte[]> answer(JsonException error, String method, boolean committed) {
        if (committed) {
            throw error;
        }
        Problem problem = Problem.from(error, method);
        if (problem.status() >= 500) {
            LogFactory.getLog("dev.kvpairs").error("Cannot build the response", error);
        }
        return ResponseEntity.status(problem.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem.toJson().toBytes());
    }
}
