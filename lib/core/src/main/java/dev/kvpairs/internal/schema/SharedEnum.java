package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonObject;
import java.util.Set;
import java.util.stream.Stream;

/** An enum that is listed once, by its simple name. */
final class SharedEnum extends Component {
    private final Set<String> constants;

    SharedEnum(Class<?> type, Set<String> constants) {
        super(asName(type.getSimpleName()), null);
        this.constants = constants;
    }

    @Override
    JsonObject schemaBy(ObjectSchema unused) {
        return ObjectSchema.among(constants);
    }

    @Override
    public void describe(ObjectSchema schema) {
        throw new IllegalStateException("An enum has no members");
    }

    @Override
    public Stream<Component> references() {
        return Stream.empty();
    }

    @Override
    public boolean isComplete() {
        return true;
    }
}
