package dev.kvpairs.quarkus;

import dev.kvpairs.JsonValue;
import dev.kvpairs.jaxrs.KvpairsProvider;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.Closeable;

/** The application's HTTP client, which calls the application itself. The request may ask that it have a provider. */
@Path("/own")
public interface Remote extends Closeable {
    static Remote of(UriInfo uri) {
        var builder = QuarkusRestClientBuilder.newBuilder().baseUri(uri.getBaseUri());
        if (uri.getQueryParameters().containsKey("registered")) {
            builder.register(new KvpairsProvider());
        }
        return builder.build(Remote.class);
    }

    @GET
    @Path("reply/{name}")
    JsonValue reply(String name);

    @POST
    @Path("headers")
    String headers(OwnResource.Filter filter);
}
