package dev.kvpairs.quarkus;

import dev.kvpairs.Json;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.view.JsonView;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestResponse;

/** The routes that have trees. Those under /uni run on the event loop, and the others on a worker. */
@Path("/")
public class TreeResource {
    private static final Problem PROBLEM =
            Problem.builder().status(402).title("Out of credit").build();

    private static final JsonView<String> NAME =
            JsonView.<String>builder("Name").str("name", name -> name).build();

    public record Holder(JsonObject data) {}

    @POST
    @Path("blocking/tree/{action}")
    public JsonValue tree(String action, JsonObject body) {
        return switch (action) {
            case "echo" -> body;
            case "height" -> Json.of(body.intAt("/height"));
            default -> fault(action);
        };
    }

    @POST
    @Path("uni/tree/{action}")
    public Uni<JsonValue> treeLater(String action, JsonObject body) {
        return Uni.createFrom().item(() -> tree(action, body));
    }

    @GET
    @Path("blocking/fault/{kind}")
    public JsonValue fault(String kind) {
        return switch (kind) {
            case "fields" -> NAME.select("nope").toJson("Ada");
            case "stored" -> Json.decode("{s3cret");
            case "build" -> JsonObject.builder().num("last", "s3cret").build();
            default -> JsonCodec.builder().allowTags(true).build().decode("(\"tag\")[]");
        };
    }

    @GET
    @Path("uni/fault/{kind}")
    public Uni<JsonValue> faultLater(String kind) {
        return Uni.createFrom().item(() -> fault(kind));
    }

    @POST
    @Path("blocking/list")
    public List<JsonObject> list(List<JsonObject> body) {
        return body;
    }

    @POST
    @Path("uni/list")
    public Uni<List<JsonObject>> listLater(List<JsonObject> body) {
        return Uni.createFrom().item(body);
    }

    @POST
    @Path("blocking/holder")
    public Holder holder(Holder body) {
        return body;
    }

    @POST
    @Path("uni/holder")
    public Uni<Holder> holderLater(Holder body) {
        return Uni.createFrom().item(body);
    }

    @GET
    @Path("blocking/problem")
    public Problem problem() {
        return PROBLEM;
    }

    @GET
    @Path("uni/problem")
    public Uni<Problem> problemLater() {
        return Uni.createFrom().item(PROBLEM);
    }

    @GET
    @Path("problem/response")
    public Response problemInResponse() {
        return Response.ok(PROBLEM).build();
    }

    @GET
    @Path("problem/rest-response")
    public RestResponse<Problem> problemInRestResponse() {
        return RestResponse.ok(PROBLEM);
    }

    @GET
    @Path("problem/thrown")
    public JsonObject problemInException() {
        throw new WebApplicationException(Response.status(400).entity(PROBLEM).build());
    }

    @GET
    @Path("problem/held")
    public Map<String, Problem> problemInMap() {
        return Map.of("error", PROBLEM);
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(NAME.toJson("Ada")).build();
    }

    @GET
    @Path("response/typed")
    @Produces("application/vnd.shop+json")
    public Response typedResponse() {
        return response();
    }

    @POST
    @Path("by-hand")
    public JsonObject byHand(String body) {
        return Json.decode(body).asObject();
    }

    @POST
    @Path("relay/{reply}")
    public String relay(String reply, UriInfo uri, String unused) throws IOException {
        try (Remote remote = Remote.of(uri)) {
            return String.valueOf(remote.reply(reply).at("/total"));
        } catch (ProcessingException | WebApplicationException e) {
            return "the client's own exception";
        }
    }

    /** Fails at the row {@code bad}, if there are that many. */
    @GET
    @Path("blocking/rows/{count}/{bad}")
    @Produces("application/x-ndjson")
    public StreamingOutput rows(int count, int bad) {
        return out -> JsonCodec.DEFAULT.encodeLines(
                IntStream.range(0, count).mapToObj(id -> row(id, bad)).iterator(), out);
    }

    @GET
    @Path("uni/rows/{count}/{bad}")
    @Produces("application/x-ndjson")
    public Multi<JsonValue> rowsLater(int count, int bad) {
        return Multi.createFrom().range(0, count).map(id -> row(id, bad));
    }

    private JsonValue row(int id, int bad) {
        return id == bad ? fault("build") : JsonObject.builder().num("id", id).build();
    }
}
