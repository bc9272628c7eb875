package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.Dialect;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Bridge}, in the package whose insides it opens. */
final class CoreBridge extends Bridge {
    @Override
    public Mapping teach(Mapping mapping, Dialect standard) {
        return mapping.taught(standard);
    }

    @Override
    public void setDialect(Mapping.Builder builder, Dialect dialect) {
        builder.dialect = dialect;
    }

    @Override
    public String textOf(Instant instant, Mapping mapping) {
        return mapping.times().instant(instant);
    }

    @Override
    public JsonException missingError(List<String> names) {
        return JsonDataException.missing(names);
    }

    @Override
    public JsonException collisionError() {
        return TreeMaker.keysCollide();
    }

    @Override
    public JsonException whileBuilding(JsonException error) {
        return error.whileBuilding();
    }

    @Override
    public void underPointer(JsonException error, String pointer) {
        error.underPointer(pointer);
    }

    @Override
    public int enter(Object builder, byte group) {
        return ((BaseBuilder) builder).enter(group);
    }

    @Override
    public void leave(Object builder, int outer) {
        ((BaseBuilder) builder).leave((byte) outer);
    }

    @Override
    public JsonObject.Builder startObject(Object builder, @Nullable String key) {
        return new JsonObject.Builder(((BaseBuilder) builder).placeInside(key));
    }

    @Override
    public JsonArray.Builder startArray(Object builder, @Nullable String key) {
        return new JsonArray.Builder(((BaseBuilder) builder).placeInside(key));
    }

    @Override
    public void finish(Object child) {
        ((BaseBuilder) child).finish();
    }

    @Override
    public void abandon(Object child) {
        ((BaseBuilder) child).place.isTaken = false;
    }

    @Override
    public JsonException buildingError(String expected, String found, String advice) {
        return JsonDataException.building(expected, found, advice);
    }

    @Override
    public JsonException readingError(String expected, String found, String advice) {
        return JsonDataException.reading(expected, found, advice);
    }

    @Override
    public JsonException stackError(StackOverflowError overflow, boolean whileReading) {
        return Limits.pastStack(overflow, whileReading ? JsonException.Stage.READING : JsonException.Stage.BUILDING);
    }

    @Override
    public String pointerStep(String token) {
        return Pointer.step(token);
    }
}
