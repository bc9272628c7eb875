package dev.kvpairs.spring;

import static dev.kvpairs.spring.SwaggerModel.partsOf;

import dev.kvpairs.Mapping;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.spring.SchemaList.Use;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.core.Ordered;

/**
 * Gives each bound class in a document the schema that is true where it stands, and lists problems as they are sent.
 * This comes first, so that the application's customizers find the real schemas. A second run changes nothing.
 */
final class BoundSchemas implements GlobalOpenApiCustomizer, Ordered {
    private final ViewSchemas views;

    BoundSchemas(ViewSchemas views) {
        this.views = views;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void customise(OpenAPI api) {
        Mapping mapping = Mapping.getDefault();
        if (BoundClasses.of(mapping).isEmpty()) {
            return;
        }
        SchemaList schemas = new SchemaList(api, mapping, views.schemas().keySet());
        List<Operation> operations = api.getPaths() == null
                ? List.of()
                : api.getPaths().values().stream()
                        .flatMap(path -> path.readOperations().stream())
                        .toList();
        replaceMarkers(api, operations, schemas);
        for (Operation operation : operations) {
            if (operation.getResponses() == null) {
                operation.setResponses(new ApiResponses());
            }
            correctProblems(operation.getResponses(), schemas);
            if (schemas.hasForm(operation.getRequestBody())) {
                addBadRequest(operation.getResponses(), schemas.problem());
            }
        }
        schemas.finish();
    }

    /** What is not a request to this server is sent by it, the request of a callback too, and so shows the view. */
    private static void replaceMarkers(OpenAPI api, List<Operation> operations, SchemaList schemas) {
        IdentityHashMap<MediaType, Use> uses = new IdentityHashMap<>();
        List<Parameter> parameters = partsOf(api, Parameter.class);
        partsOf(parameters, MediaType.class).forEach(content -> uses.put(content, Use.PARAMETER));
        List<RequestBody> requests = partsOf(api.getComponents().getRequestBodies(), RequestBody.class);
        operations.forEach(operation -> requests.add(operation.getRequestBody()));
        partsOf(requests, MediaType.class).forEach(content -> uses.put(content, Use.REQUEST));

        List<MediaType> contents = partsOf(api, MediaType.class);
        for (Use use : Use.values()) {
            contents.stream()
                    .filter(content -> uses.getOrDefault(content, Use.RESPONSE) == use)
                    .forEach(content -> content.setSchema(schemas.shown(content.getSchema(), use)));
        }
        parameters.forEach(parameter -> parameter.setSchema(schemas.shown(parameter.getSchema(), Use.PARAMETER)));
        partsOf(api, Header.class).forEach(header -> header.setSchema(schemas.shown(header.getSchema(), Use.RESPONSE)));
    }

    /** A problem is sent under its own media type and status, and not under those that springdoc assumes. */
    private static void correctProblems(ApiResponses responses, SchemaList schemas) {
        for (String status : List.copyOf(responses.keySet())) {
            ApiResponse response = responses.get(status);
            Content content = response == null ? null : response.getContent();
            if (response == null
                    || content == null
                    || content.isEmpty()
                    || !content.values().stream().allMatch(each -> schemas.isProblem(each.getSchema()))) {
                continue;
            }
            response.setContent(new Content()
                    .addMediaType(
                            Problem.MEDIA_TYPE, content.values().iterator().next()));
            if (status.equals("200") && !responses.containsKey(ApiResponses.DEFAULT)) {
                responses.remove(status);
                responses.addApiResponse(ApiResponses.DEFAULT, response.description("A problem"));
            }
        }
    }

    /** What the application says of its own 400 stays beside ours. */
    private static void addBadRequest(ApiResponses responses, Schema<?> problem) {
        ApiResponse response = responses.computeIfAbsent("400", unused -> new ApiResponse().description("Bad Request"));
        if (response.get$ref() != null) {
            return;
        }
        if (response.getContent() == null) {
            response.setContent(new Content());
        }
        MediaType content = response.getContent().computeIfAbsent(Problem.MEDIA_TYPE, unused -> new MediaType());
        content.setSchema(either(content.getSchema(), problem));
    }

    private static Schema<?> either(@Nullable Schema<?> own, Schema<?> problem) {
        if (own == null) {
            return problem;
        }
        boolean isListed = SwaggerModel.namesIn(own).containsAll(SwaggerModel.namesIn(problem));
        return isListed ? own : new Schema<>().addAnyOfItem(own).addAnyOfItem(problem);
    }
}
