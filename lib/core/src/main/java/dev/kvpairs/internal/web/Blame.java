package dev.kvpairs.internal.web;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonSyntaxException;
import dev.kvpairs.Problem;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records what an adapter has seen of one request's body, in order to decide whether a {@link JsonException} is the
 * client's fault or the server's.
 */
public final class Blame {
    /** The name of the request attribute that holds the request's instance. */
    public static final String ATTRIBUTE = "dev.kvpairs.blame";

    private static final Set<String> METHODS_WITH_BODY = Set.of("POST", "PUT", "PATCH");

    private volatile boolean isDecodedByAdapter;
    private volatile @Nullable JsonException faultOfBody;
    private volatile @Nullable JsonException faultOfResponse;

    /** Whether a request has a body. HTTP/1 says so in one of these headers, but later versions need not. */
    public static boolean hasBody(
            String method, @Nullable String contentLength, @Nullable String transferEncoding, boolean isHttp1) {
        if (contentLength != null) {
            return !contentLength.strip().equals("0");
        }
        return transferEncoding != null || (!isHttp1 && METHODS_WITH_BODY.contains(method));
    }

    /**
     * Notes that the adapter itself decodes the body. A syntax error that is thrown anywhere else must then come from a
     * text of the server's own.
     */
    public void noteDecoding() {
        isDecodedByAdapter = true;
    }

    /** Notes that the adapter has found {@code error} in the body. */
    public JsonException noteFault(JsonException error) {
        faultOfBody = error;
        return error;
    }

    /** Notes that {@code error} was thrown while the response was written, whatever the view was doing then. */
    public JsonException noteFaultOfResponse(JsonException error) {
        faultOfResponse = error;
        return error;
    }

    @SuppressWarnings("ReferenceEquality") // The very one that was thrown.
    public boolean isFaultOfBody(@Nullable Throwable error) {
        return error != null && error == faultOfBody;
    }

    public Problem problemFor(JsonException error, String method, boolean hasBody) {
        // When the body cannot be to blame, the answer is the one that Problem gives for a GET.
        return mayBeFromBody(error, method, hasBody) ? Problem.from(error) : Problem.from(error, "GET");
    }

    private boolean mayBeFromBody(JsonException error, String method, boolean hasBody) {
        if (isFaultOfBody(error)) {
            return true;
        }
        if (error.equals(faultOfResponse)) {
            return false;
        }
        // A limit that was passed while decoding has a syntax error as its cause.
        boolean isInText = error instanceof JsonSyntaxException || error.getCause() instanceof JsonSyntaxException;
        if (isInText && isDecodedByAdapter) {
            return false;
        }
        return hasBody || (METHODS_WITH_BODY.contains(method) && isEmptyText(error));
    }

    /** Whether the error is the one that a handler gets when it decodes the body itself and the client sent none. */
    private static boolean isEmptyText(JsonException error) {
        return error instanceof JsonSyntaxException syntax
                && syntax.offset() == 0
                && syntax.excerpt().startsWith("\n");
    }
}
