package dev.kvpairs.quarkus;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.jaxrs.KvpairsProvider;
import io.quarkus.arc.profile.IfBuildProfile;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Set;

/** What the builds {@code custom} and {@code without} add. The build {@code plain} has the dependency and no more. */
public final class Setups {
    static final int MAX_SIZE = 20_000;

    private Setups() {}

    @IfBuildProfile("custom")
    @Provider
    public static class Limited implements ContextResolver<JsonCodec> {
        @Override
        public JsonCodec getContext(Class<?> type) {
            return JsonCodec.builder().maxSize(MAX_SIZE).build();
        }
    }

    /** Marks the adapter's answer, to show that it was asked first. */
    @IfBuildProfile("custom")
    @Provider
    public static class OwnJsonMapper implements ExceptionMapper<JsonException> {
        @Override
        public Response toResponse(JsonException error) {
            return Response.fromResponse(new KvpairsProvider().toResponse(error))
                    .header("Mapper", "own")
                    .build();
        }
    }

    /** An application that lists its classes gets no other provider. */
    @IfBuildProfile("without")
    public static class WithoutAdapter extends Application {
        @Override
        public Set<Class<?>> getClasses() {
            return Set.of(OwnResource.class, OwnResource.UnavailableMapper.class, TreeResource.class);
        }
    }
}
