package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.Dialect;
import org.jspecify.annotations.Nullable;

/** The {@link Bridge}, in the package whose insides it opens. */
final class CoreBridge extends Bridge {
    @Override
    public Mapping teach(Mapping mapping, Dialect dialect) {
        return mapping.taught(dialect);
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
    public void under(JsonException error, String token) {
        error.under(token);
    }
}
