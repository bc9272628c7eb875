package dev.kvpairs.quarkus;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.kvpairs.Mapping;
import dev.kvpairs.view.JsonBody;
import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import dev.kvpairs.view.Keyword;
import io.quarkus.resteasy.reactive.jackson.CustomSerialization;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestStreamElementType;

/** Takes and returns a class whose view hides a password, once a request has bound it. */
@Path("/users")
public class UserResource {
    private static final JsonView<User> VIEW = JsonView.<User>builder("User")
            .put("name", String.class, User::name)
            .with(Keyword.maxLength(9))
            .build();
    private static final JsonForm<User> FORM = JsonForm.of("NewUser", form -> {
        var name = form.get("name", String.class).with(Keyword.minLength(1));
        return in -> new User(in.get(name), "s3cret");
    });
    private static final User ADA = new User("Ada", "s3cret");

    public record User(String name, String password) {}

    public record Team(List<User> members) {}

    public record Report(Object topUser) {}

    public static class SnakeCase implements BiFunction<ObjectMapper, Type, ObjectWriter> {
        @Override
        public ObjectWriter apply(ObjectMapper mapper, Type type) {
            return mapper.copy()
                    .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                    .writer();
        }
    }

    @POST
    @Path("bound/{isBound}")
    public void bind(boolean isBound) {
        Mapping.setDefault(
                isBound
                        ? Mapping.builder()
                                .bind(User.class, VIEW)
                                .bind(User.class, FORM)
                                .build()
                        : Mapping.STRICT);
    }

    @POST
    @Path("one")
    public User one(User user) {
        return user;
    }

    @POST
    @Path("list")
    public Uni<List<User>> list(List<User> users) {
        return Uni.createFrom().item(users);
    }

    @POST
    @Path("team")
    public Team team(Team team) {
        return team;
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(ADA).build();
    }

    @GET
    @Path("mixed")
    public Response mixed() {
        return Response.ok(Map.of("a", List.of(1, ADA))).build();
    }

    @GET
    @Path("body")
    public JsonBody<User> body() {
        return VIEW.body(ADA);
    }

    @GET
    @Path("custom")
    @CustomSerialization(SnakeCase.class)
    public Report custom() {
        return new Report(ADA);
    }

    @GET
    @Path("stream")
    @Produces(MediaType.APPLICATION_JSON)
    public Multi<Object> stream() {
        return Multi.createFrom().items(ADA, new Team(List.of(ADA)));
    }

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    public Multi<Object> events() {
        return stream();
    }

    @GET
    @Path("text-events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<User> textEvents() {
        return Multi.createFrom().items(ADA);
    }
}
