package dev.kvpairs;

import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoFastjsonBean;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.jackson.Carrier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of an HTTP error response, by RFC 9457. Members that were not given are left out. Immutable. */
@NoFastjsonBean
@NoJsonbBean
public final class Problem implements ToJson {
    /** The {@code Content-Type} to send a problem with. */
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final List<String> STANDARD_MEMBERS = List.of("type", "title", "status", "detail", "instance");

    private static final String SCHEMA = """
            {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Problem", "type": "object",
             "description": "An error, by RFC 9457",
             "properties": {
               "type": {"type": "string"},
               "title": {"type": "string"},
               "status": {"type": "integer", "format": "int32", "minimum": 100, "maximum": 599},
               "detail": {"type": "string"},
               "instance": {"type": "string"},
               "pointer": {"type": "string", "description": "The JSON Pointer of the first value at fault"},
               "errors": {"type": "array", "description": "Each fault of the request, up to 100",
                 "items": {"type": "object", "required": ["detail", "pointer"],
                   "properties": {"detail": {"type": "string"}, "pointer": {"type": "string"}}}}}}
            """;

    private final JsonObject body;

    @Expose
    @SuppressWarnings("UnusedVariable")
    private final Tripwire tripwire = Tripwire.INSTANCE;

    private Problem(JsonObject body) {
        this.body = body;
    }

    @SuppressWarnings("UnusedMethod")
    private Problem() {
        this(JsonObject.builder(Mapping.STRICT).build());
        Tripwire.refuseHollowInstance();
    }

    /** A builder with no member set. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The problem to answer {@code error} with: 413 for a text past {@code maxSize}, 400 for any other fault in
     * reading, and 500 for a fault in building or encoding. It has the error's path as {@code pointer}, unless that is
     * empty, and no value from the data. The faults of a {@link MemberReader} are listed under "errors".
     */
    public static Problem from(JsonException error) {
        return from(error, error.stage());
    }

    /**
     * As {@link #from(JsonException)}, for an error that came out of a handler. {@code GET} and {@code HEAD} have no
     * body, so JSON that their handlers fail to read is the server's own, and gets a 500. A bad selection of a view's
     * members is still a 400.
     */
    public static Problem from(JsonException error, String requestMethod) {
        boolean hasBody = !requestMethod.equals("GET") && !requestMethod.equals("HEAD");
        boolean mayBeClients = hasBody || error.stage() == JsonException.Stage.READING_QUERY;
        return from(error, mayBeClients ? error.stage() : JsonException.Stage.BUILDING);
    }

    private static Problem from(JsonException error, JsonException.Stage stage) {
        // The advice is for whoever runs the server, and so is all that a server's fault has to say.
        Builder problem = switch (stage) {
            case READING, READING_QUERY ->
                builder().status(400).title("Bad Request").detail(error.statement());
            case READING_TOO_MUCH ->
                builder().status(413).title("Content Too Large").detail(error.statement());
            case BUILDING -> builder().status(500).title("Internal Server Error");
        };
        problem.set("pointer", error.path().isEmpty() ? null : error.path());
        if (stage != JsonException.Stage.BUILDING && error instanceof JsonDataException data && data.isCollected()) {
            problem.members.objects(
                    "errors",
                    data.faults(),
                    (json, fault) -> json.put("detail", fault.detail()).put("pointer", fault.pointer()));
        }
        return problem.build();
    }

    /** A JSON Schema 2020-12 for problems, with the {@code pointer} and the {@code errors} that {@link #from} gives. */
    public static JsonObject schema() {
        return JsonCodec.DEFAULT.decode(SCHEMA).asObject();
    }

    /** The status to send this problem with: its {@code status} member, or 500 if it has none. */
    public int status() {
        return body.get("status") == null ? 500 : body.intAt("/status");
    }

    @Override
    public JsonObject toJson() {
        return body;
    }

    @com.fasterxml.jackson.annotation.JsonValue
    private Carrier forJackson() {
        return new Carrier(body);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return body.hashCode();
    }

    /** Compact JSON. */
    @Override
    public String toString() {
        return body.toString();
    }

    /** Collects the members of a problem. A null leaves its member out. */
    public static final class Builder {
        private final JsonObject.Builder members = JsonObject.builder(Mapping.STRICT);

        private Builder() {}

        /** A URI reference that names the kind of problem. */
        public Builder type(@Nullable String uri) {
            return set("type", uri);
        }

        /** A short summary of the kind of problem. */
        public Builder title(@Nullable String title) {
            return set("title", title);
        }

        /** The HTTP status, from 100 to 599. */
        public Builder status(int status) {
            if (status < 100 || status > 599) {
                throw new IllegalArgumentException("An HTTP status is from 100 to 599, not " + status);
            }
            return set("status", status);
        }

        /** What went wrong this time. */
        public Builder detail(@Nullable String detail) {
            return set("detail", detail);
        }

        /** A URI reference that names this occurrence. */
        public Builder instance(@Nullable String uri) {
            return set("instance", uri);
        }

        /** A member of your own, mapped by {@link Mapping#getDefault}. Its name must be none of the standard five. */
        public Builder extension(String name, @Nullable Object value) {
            if (STANDARD_MEMBERS.contains(Objects.requireNonNull(name, "name"))) {
                throw new IllegalArgumentException(name + " is a standard member: set it with " + name + "(...)");
            }
            if (value == null) {
                return set(name, null);
            }
            members.putAll(JsonObject.builder()
                    .withoutNulls(member -> member.put(name, value))
                    .build());
            return this;
        }

        /** The problem, with the standard members first. */
        public Problem build() {
            JsonObject given = members.build();
            JsonObject.Builder ordered = JsonObject.builder(Mapping.STRICT);
            ordered.withoutNulls(standard -> STANDARD_MEMBERS.forEach(name -> standard.put(name, given.get(name))));
            return new Problem(ordered.putAll(given).build());
        }

        private Builder set(String name, @Nullable Object value) {
            if (value == null) {
                members.remove(name);
            } else {
                members.put(name, value);
            }
            return this;
        }
    }
}
