package dev.kvpairs.spring;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestBody;

/**
 * What MVC and WebFlux do alike.
 *
 * @param hasOwnLimit whether the application has chosen the codec's size limit
 */
record Bodies(JsonCodec codec, JsonCodec oneLine, boolean hasOwnLimit) {
    static final List<MediaType> JSON_TYPES =
            List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

    /** The wildcard is here because a problem is sent whatever the client accepts. */
    static final List<MediaType> PROBLEM_TYPES = List.of(MediaType.APPLICATION_PROBLEM_JSON, MediaType.ALL);

    /**
     * Puts our handler ahead of Boot's own problem handler, whose order is 0, and of an application's unordered
     * catch-all.
     */
    static final int ADVICE_ORDER = -1;

    /** A type's arguments may name the type again, as those of {@code Enum} do, so they are followed only so far. */
    private static final int MAX_TYPE_DEPTH = 8;

    Bodies(JsonCodec codec, boolean hasOwnLimit) {
        this(codec, codec.toBuilder().indent(false).build(), hasOwnLimit);
    }

    Bodies withMaxSize(long bytes) {
        return new Bodies(codec.toBuilder().maxSize(bytes).build(), true);
    }

    /** The type that the handler set, or else the negotiated one. Whatever charset it names, the bytes are UTF-8. */
    static MediaType contentType(HttpHeaders headers, @Nullable MediaType negotiated) {
        MediaType type = headers.getContentType() != null ? headers.getContentType() : negotiated;
        if (type == null || !type.isConcrete()) {
            return MediaType.APPLICATION_JSON;
        }
        return type.getCharset() == null ? type : new MediaType(type, StandardCharsets.UTF_8);
    }

    static boolean isWritable(@Nullable MediaType type) {
        return type == null || JSON_TYPES.stream().anyMatch(json -> json.isCompatibleWith(type));
    }

    /** Also accepts {@code application/octet-stream}, which is how Spring presents a body without a type. */
    static boolean isReadable(@Nullable MediaType type) {
        return isWritable(type) || MediaType.APPLICATION_OCTET_STREAM.includes(type);
    }

    /** Whether an empty body is an error for this parameter, and not just absent. */
    static boolean isRequired(MethodParameter parameter) {
        RequestBody annotation = parameter.getParameterAnnotation(RequestBody.class);
        return annotation != null && annotation.required() && !parameter.isOptional();
    }

    JsonValue decode(InputStream body, @Nullable MediaType type) throws IOException {
        return codec.decode(body, type == null ? null : type.getCharset());
    }

    /** {@code body} as the {@code wanted} type, which is a tree or a body that forms read. */
    static Object as(JsonValue body, Type wanted) {
        return wanted instanceof Class<?> plain && BodyRules.isTree(plain)
                ? body.asType(plain.asSubclass(JsonValue.class))
                : BoundClasses.ofDefault().read(body, wanted);
    }

    /** What views make of {@code value}. If they fail, that is never the fault of the request. */
    static JsonValue show(Object value, @Nullable Type declared, Blame blame) {
        try {
            return BoundClasses.ofDefault().write(value, declared);
        } catch (JsonException e) {
            throw blame.noteFaultOfResponse(e);
        }
    }

    /** Whether views write {@code value} whole, by its own class or by the type that its handler has declared. */
    static boolean isShown(Class<?> value, ResolvableType declared) {
        BoundClasses bound = BoundClasses.ofDefault();
        return !bound.isEmpty()
                && (bound.writes(value)
                        || (declared.toClass().isAssignableFrom(value) && bound.writes(typeOf(declared))));
    }

    /** {@code type} with its variables resolved, as they are for a controller that extends a generic one. */
    static Type typeOf(ResolvableType type) {
        return resolved(type, MAX_TYPE_DEPTH).getType();
    }

    private static ResolvableType resolved(ResolvableType type, int depth) {
        Class<?> raw = type.toClass();
        ResolvableType[] arguments = type.getGenerics();
        if (raw.isArray() && type.getComponentType().hasGenerics()) {
            return ResolvableType.forType(type.getType());
        }
        if (depth == 0 || arguments.length == 0 || arguments.length != raw.getTypeParameters().length) {
            return ResolvableType.forClass(raw);
        }
        return ResolvableType.forClassWithGenerics(
                raw,
                Arrays.stream(arguments).map(each -> resolved(each, depth - 1)).toArray(ResolvableType[]::new));
    }

    /** A problem is written the same whatever the codec's options are. */
    byte[] encode(Object body) {
        return body instanceof Problem ? BodyRules.treeOf(body).toBytes() : codec.encodeToBytes(BodyRules.treeOf(body));
    }

    static Problem answer(JsonException error, Blame blame, String method, HttpHeaders headers, boolean isHttp1) {
        boolean hasBody = Blame.hasBody(
                method,
                headers.getFirst(HttpHeaders.CONTENT_LENGTH),
                headers.getFirst(HttpHeaders.TRANSFER_ENCODING),
                isHttp1);
        Problem problem = blame.problemFor(error, method, hasBody);
        if (problem.status() >= 500) {
            LogFactory.getLog("dev.kvpairs").error("Cannot build the response", error);
        }
        return problem;
    }
}
