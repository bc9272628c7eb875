package dev.kvpairs.internal.web;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonSyntaxException;
import dev.kvpairs.Problem;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an adapter has seen of one request's body, and so whose fault a {@link JsonException} is. */
public final class Blame {
    /** The name under which a request holds its instance. */
    public static final String ATTRIBUTE = "dev.kvpairs.blame";

    private static final Set<String> METHODS_WITH_BODY = Set.of("POST", "PUT", "PATCH");

    private volatile boolean isDecodedByAdapter;
    private volatile @Nullable JsonException faultOfBody;

    /** Whether a request has a body. HTTP/1 says so in one of these headers, but later versions need not. */
    public static boolean hasBody(
            String method, @Nullable String contentLength, @Nullable String transferEncoding, boolean isHttp1) {
        if (contentLength != null) {
            return !contentLength.strip().equals("0");
        }
        return transferEncoding != null || (!isHttp1 && METHODS_WITH_BODY.contains(method));
    }

    /** Notes that the adapter decodes the body, so that a syntax error from anywhere else is in the server's text. */
    public void noteDecoding() {
        isDecodedByAdapter = true;
    }

    /** Notes that the adapter has found {@code error} in the body. */
    public JsonException noteFault(JsonException error) {
        faultOfBody = error;
        return error;
    }

    @SuppressWarnings("ReferenceEquality") // The very one that was thrown.
    public boolean isFaultOfBody(@Nullable Throwable error) {
        return error != null && error == faultOfBody;
    }

    public Problem problemFor(JsonException error, String method, boolean hasBody) {
        // Problem knows what is left to answer when there is no body to blame, as on a GET.
        return mayBeFromBody(error, method, hasBody) ? Problem.from(error) : Problem.from(error, "GET");
    }

    private boolean mayBeFromBody(JsonException error, String method, boolean hasBody) {
        if (isFaultOfBody(error)) {
            return true;
        }
        // The cause of a limit that decoding has met is a syntax error too.
        boolean isInText = error instanceof JsonSyntaxException || error.getCause() instanceof JsonSyntaxException;
        if (isInText && isDecodedByAdapter) {
            return false;
        }
        return hasBody || (METHODS_WITH_BODY.contains(method) && isEmptyText(error));
    }

    /** What a handler gets that decodes by hand a body which the client has left out. */
    private static boolean isEmptyText(JsonException error) {
        return error instanceof JsonSyntaxException syntax
                && syntax.offset() == 0
                && syntax.excerpt().startsWith("\n");
    }
}
