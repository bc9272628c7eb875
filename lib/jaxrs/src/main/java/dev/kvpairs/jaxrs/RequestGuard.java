package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.TreeHolders;
import dev.kvpairs.jaxrs.internal.Incoming;
import dev.kvpairs.jaxrs.internal.MediaTypes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Applies the size limit and the check of the media type to every body that has a tree or a bound class in it, and
 * records its faults, whichever reader reads that body.
 */
final class RequestGuard implements ContainerRequestFilter, ReaderInterceptor {
    private final Supplier<JsonCodec> codec;
    private final Supplier<@Nullable Providers> providers;

    RequestGuard(Supplier<JsonCodec> codec, Supplier<@Nullable Providers> providers) {
        this.codec = codec;
        this.providers = providers;
    }

    /** Gives each request to a server a {@link Blame}. A body that has none is a reply to a client. */
    @Override
    public void filter(ContainerRequestContext call) {
        call.setProperty(Blame.ATTRIBUTE, new Blame());
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
        Type type = body.getGenericType() == null ? body.getType() : body.getGenericType();
        Blame blame = (Blame) body.getProperty(Blame.ATTRIBUTE);
        boolean holdsTree = TreeHolders.holdsTree(type);
        boolean mayHoldBound = blame != null && Incoming.mayHoldBound(body.getType(), type);
        if (!holdsTree && !mayHoldBound) {
            return body.proceed();
        }
        try {
            if (blame != null) {
                blame.noteDecoding();
                if (holdsTree) {
                    guard(body);
                }
            }
            return mayHoldBound
                    ? Incoming.read(body, type, Objects.requireNonNull(providers.get()), codec.get())
                    : body.proceed();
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
        } else if (!MediaTypes.mayBeJson(body.getMediaType())) {
            throw new NotSupportedException();
        }
    }
}
