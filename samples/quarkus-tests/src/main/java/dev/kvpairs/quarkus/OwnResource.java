package dev.kvpairs.quarkus;

import com.fasterxml.jackson.annotation.JsonView;
import dev.kvpairs.Json;
import dev.kvpairs.JsonException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes that have no tree. */
@Path("/own")
public class OwnResource {
    public record Filter(
            @JsonView(Filter.class) String name,
            @JsonView(OwnResource.class) String role) {}

    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unavailable(Throwable cause) {
            super(cause);
        }
    }

    @Provider
    public static class UnavailableMapper implements ExceptionMapper<Unavailable> {
        @Override
        public Response toResponse(Unavailable error) {
            return Response.status(503).entity("later").build();
        }
    }

    @POST
    @Path("filter")
    public @Nullable Filter filter(@Nullable Filter filter) {
        return filter;
    }

    @POST
    @Path("uni")
    public Uni<List<Filter>> filters(List<Filter> filters) {
        return Uni.createFrom().item(filters);
    }

    @POST
    @Path("viewed")
    public String viewed(@JsonView(Filter.class) @Nullable Filter filter) {
        return String.valueOf(filter);
    }

    @POST
    @Path("text")
    public String text(String text) {
        return text;
    }

    @GET
    @Path("class")
    public Filter plain() {
        return new Filter("Ada", "admin");
    }

    @GET
    @Path("anything")
    public Response anything() {
        return Response.ok(plain()).build();
    }

    @GET
    @Path("any-list")
    public Response anyList() {
        return Response.ok(List.of(plain())).build();
    }

    @GET
    @Path("any-map")
    public Response anyMap() {
        return Response.ok(Map.of("filter", plain())).build();
    }

    @GET
    @Path("any-text")
    public Response anyText() {
        return Response.ok("Ada").build();
    }

    @GET
    @Path("multi")
    public Multi<Filter> multi() {
        return Multi.createFrom().items(plain(), plain());
    }

    @GET
    @Path("client")
    public String client(UriInfo uri) throws IOException {
        try (Remote remote = Remote.of(uri)) {
            return remote.headers(plain());
        }
    }

    @POST
    @Path("headers")
    public String headers(HttpHeaders headers, String body) {
        return headers.getRequestHeader("Accept") + " " + headers.getRequestHeader("Content-Type") + " " + body;
    }

    @GET
    @Path("reply/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    public String reply(String name) {
        return name.equals("large") ? "{\"total\":2500.10}" + " ".repeat(2 * Setups.MAX_SIZE) : "{\"total\":25";
    }

    /** Each failure has a {@link JsonException} as its cause. */
    @POST
    @Path("fail/{name}")
    public String fail(String name) {
        try {
            return Json.decode("{").toString();
        } catch (JsonException cause) {
            throw switch (name) {
                case "unavailable" -> new Unavailable(cause);
                case "gateway" -> new WebApplicationException(cause, 502);
                case "bad" -> new BadRequestException(cause);
                default -> new IllegalStateException("Unexpected", cause);
            };
        }
    }
}
