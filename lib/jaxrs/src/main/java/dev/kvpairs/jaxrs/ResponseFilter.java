package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.jaxrs.internal.Library;
import dev.kvpairs.jaxrs.internal.MediaTypes;
import dev.kvpairs.jaxrs.internal.Outgoing;
import dev.kvpairs.view.JsonBody;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.AnnotatedElement;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets the status and the media type of a response whose body is a tree, a problem or a bound class. It takes a filter,
 * because a body's writer runs too late to change them.
 */
final class ResponseFilter implements ContainerResponseFilter {
    /**
     * The entity that the exception mapper makes. The mapper cannot see what became of the request's body, so it only
     * guesses the problem, and the filter replaces the guess.
     */
    record Pending(JsonException error, Problem guess) implements StreamingOutput {
        /**
         * Sends the guess. This runs only if the provider was not registered as a feature, so that there is no filter.
         */
        @Override
        public void write(OutputStream out) throws IOException {
            logged(guess).toJson().writeTo(out);
        }

        Problem logged(Problem problem) {
            if (problem.status() >= 500) {
                System.getLogger("dev.kvpairs").log(System.Logger.Level.ERROR, "Cannot build the response", error);
            }
            return problem;
        }
    }

    /** Only a writer that takes every media type takes this one. */
    static final MediaType UNKNOWN_TYPE = new MediaType("unknown", "unknown");

    private final Supplier<@Nullable Providers> providers;
    private final Supplier<@Nullable ResourceInfo> resource;

    ResponseFilter(Supplier<@Nullable Providers> providers, Supplier<@Nullable ResourceInfo> resource) {
        this.providers = providers;
        this.resource = resource;
    }

    @Override
    public void filter(ContainerRequestContext call, ContainerResponseContext response) {
        if (response.getEntity() instanceof JsonBody<?> body) {
            response.setEntity(body.toJson(), response.getEntityAnnotations(), response.getMediaType());
        }
        Object entity = response.getEntity();
        if (entity instanceof Pending pending) {
            send(pending.logged(problemFor(pending.error(), call)), response);
        } else if (entity instanceof Problem problem) {
            send(problem, response);
        } else if (entity instanceof JsonValue && !isWritable(call, response)) {
            renegotiate(call, response);
        } else if (entity != null && Outgoing.mayHoldBound(entity.getClass()) && isOnlyJson(entity, call, response)) {
            renegotiate(call, response);
        }
    }

    /** The response's media type or, under Quarkus, which may choose after the filters, the client's first. */
    static MediaType likelyTypeOf(ContainerRequestContext call, ContainerResponseContext response) {
        MediaType chosen = response.getMediaType();
        return chosen != null ? chosen : call.getAcceptableMediaTypes().get(0);
    }

    static Outgoing outgoing(ContainerResponseContext response, MediaType type, Supplier<@Nullable Providers> all) {
        return new Outgoing(
                response.getEntityClass(),
                response.getEntityType(),
                response.getEntityAnnotations(),
                type,
                Objects.requireNonNull(all.get()));
    }

    /** Answers a {@code fault} in writing the response, where it is too late for the exception mapper. */
    static void sendFailure(JsonException fault, ContainerResponseContext response) {
        Pending pending = new Pending(fault, Problem.from(fault, "GET"));
        send(pending.logged(pending.guess()), response);
    }

    /** Whether views write {@code entity}, and nothing can write it in the chosen type without going round them. */
    private boolean isOnlyJson(Object entity, ContainerRequestContext call, ContainerResponseContext response) {
        MediaType type = likelyTypeOf(call, response);
        if (MediaTypes.mayBeJson(type)) {
            return false;
        }
        Outgoing outgoing = outgoing(response, type, providers);
        Library library = outgoing.library();
        return (library == Library.NONE || library == Library.UNREACHABLE) && outgoing.isBody(entity);
    }

    private static Problem problemFor(JsonException error, ContainerRequestContext call) {
        Blame blame = call.getProperty(Blame.ATTRIBUTE) instanceof Blame known ? known : new Blame();
        // The version of HTTP is not known here. Without a content type, take it that nothing was sent.
        boolean hasBody = Blame.hasBody(
                call.getMethod(),
                call.getHeaderString(HttpHeaders.CONTENT_LENGTH),
                call.getHeaderString("Transfer-Encoding"),
                call.getHeaderString(HttpHeaders.CONTENT_TYPE) == null);
        return blame.problemFor(error, call.getMethod(), hasBody);
    }

    private static void send(Problem problem, ContainerResponseContext response) {
        response.setStatus(BodyRules.statusOf(problem, response.getStatus()));
        response.setEntity(
                problem.toJson().toBytes(), response.getEntityAnnotations(), MediaType.valueOf(Problem.MEDIA_TYPE));
    }

    private boolean isWritable(ContainerRequestContext call, ContainerResponseContext response) {
        Providers all = providers.get();
        MediaType chosen = response.getMediaType();
        if (all == null || (chosen != null && MediaTypes.mayBeJson(chosen))) {
            return true;
        }
        if (chosen != null) {
            return writerOf(response, chosen, all) != null;
        }
        // Quarkus chooses after the filters. Unless the resource names its types, it takes the client's first, and
        // if no writer is meant for that, it has one that sends the toString() of anything under any label.
        MediaType wanted = call.getAcceptableMediaTypes().get(0);
        if (MediaTypes.mayBeJson(wanted)) {
            return true;
        }
        Class<?> lastResort = writerOf(response, UNKNOWN_TYPE, all);
        return lastResort == null || lastResort != writerOf(response, wanted, all) || namesItsTypes(resource.get());
    }

    static @Nullable Class<?> writerOf(ContainerResponseContext response, MediaType type, Providers providers) {
        Object writer = providers.getMessageBodyWriter(
                response.getEntityClass(), response.getEntityType(), response.getEntityAnnotations(), type);
        return writer == null ? null : writer.getClass();
    }

    static boolean namesItsTypes(@Nullable ResourceInfo resource) {
        return resource != null
                && Stream.<@Nullable AnnotatedElement>of(resource.getResourceMethod(), resource.getResourceClass())
                        .anyMatch(each -> each != null && each.isAnnotationPresent(Produces.class));
    }

    /**
     * Falls back on JSON, or answers 406, when the container chose the client's first media type and no writer has it.
     */
    private static void renegotiate(ContainerRequestContext call, ContainerResponseContext response) {
        if (call.getAcceptableMediaTypes().stream().anyMatch(MediaType.APPLICATION_JSON_TYPE::isCompatible)) {
            response.setEntity(response.getEntity(), response.getEntityAnnotations(), MediaType.APPLICATION_JSON_TYPE);
        } else {
            response.setStatusInfo(Response.Status.NOT_ACCEPTABLE);
            response.setEntity(null);
            response.getHeaders().remove(HttpHeaders.CONTENT_TYPE);
        }
    }
}
