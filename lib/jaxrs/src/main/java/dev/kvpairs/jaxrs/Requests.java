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

/** Stands around the reading of every body that has a tree in it, whichever reader does that. */
final class Requests implements ContainerRequestFilter, ReaderInterceptor {
    private final JsonCodec codec;

    Requests(JsonCodec codec) {
        this.codec = codec;
    }

    /** Marks a server's request, which tells it from a client's reply. */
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

    /** The reader that comes next may be another library's. */
    private void guard(ReaderInterceptorContext body) throws IOException {
        if (!BodyRules.isTree(body.getType())) {
            body.setInputStream(BodyRules.withinLimit(body.getInputStream(), codec));
        } else if (!KvpairsProvider.mayBeJson(body.getMediaType())) {
            throw new NotSupportedException();
        }
    }
}
