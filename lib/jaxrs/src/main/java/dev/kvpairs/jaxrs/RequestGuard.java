package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.TreeHolders;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.function.Supplier;

/**
 * Applies the size limit and the check of the media type to every body that has a tree in it, and records its faults,
 * whichever reader reads that body.
 */
final class RequestGuard implements ContainerRequestFilter, ReaderInterceptor {
    private final Supplier<JsonCodec> codec;

    RequestGuard(Supplier<JsonCodec> codec) {
        this.codec = codec;
    }

    /** Gives each request to a server a {@link Blame}. A body that has none is a reply to a client. */
    @Override
    public void filter(ContainerRequestContext call) {
        call.setProperty(Blame.ATTRIBUTE, new Blame());
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
        if (!TreeHolders.holdsTree(body.getGenericType() == null ? body.getType() : body.getGenericType())) {
            return body.proceed();
        }
        Blame blame = (Blame) body.getProperty(Blame.ATTRIBUTE);
        try {
            if (blame != null) {
                blame.noteDecoding();
                guard(body);
            }
            return body.proceed();
        } catch (JsonException e) {
            throw blame != null ? blame.noteFault(e) : new ProcessingException("Cannot read the reply as a tree", e);
        }
    }

    /**
     * Checks the body here, because the reader that comes next may be another library's and know nothing of our rules.
     */
    private void guard(ReaderInterceptorContext body) throws IOException {
        if (!BodyRules.isTree(body.getType())) {
            body.setInputStream(BodyRules.withinLimit(body.getInputStream(), codec.get()));
        } else if (!KvpairsProvider.mayBeJson(body.getMediaType())) {
            throw new NotSupportedException();
        }
    }
}
