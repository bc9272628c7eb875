package dev.kvpairs.spring;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.oas.models.media.Schema;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Describes a bound class under {@code @JsonUnwrapped}. Swagger copies the properties of its marker into the bean
 * around it, between the annotation's prefix and suffix. So a marker has one property, which stands in for them all.
 */
final class UnwrappedMembers {
    private static final String STAND_IN = "kvpairs-members";

    private UnwrappedMembers() {}

    static void addStandIn(Schema<?> marker) {
        marker.addProperty(STAND_IN, SwaggerModel.referenceTo(marker.getName()).name(STAND_IN));
    }

    /** Lets swagger copy the properties of {@code type} if it is unwrapped, and tells whether it was. */
    static boolean handOver(AnnotatedType type) {
        return type.getJsonUnwrappedHandler() != null
                && type.getJsonUnwrappedHandler().apply(type) == null;
    }

    /** The members are not required, since Jackson writes none of them for a null. */
    static void replaceStandIns(Map<String, Schema<?>> listed) {
        SwaggerModel.partsOf(listed, Schema.class).forEach(schema -> replaceIn(schema, listed));
    }

    private static void replaceIn(Schema<?> bean, Map<String, Schema<?>> listed) {
        if (bean.getProperties() == null) {
            return;
        }
        for (String key : new LinkedHashMap<>(bean.getProperties()).keySet()) {
            String[] around = key.split(STAND_IN, -1);
            if (around.length != 2) {
                continue;
            }
            for (String name : SwaggerModel.namesIn(bean.getProperties().remove(key))) {
                Schema<?> inner = listed.get(name);
                if (inner != null && inner.getProperties() != null) {
                    replaceIn(inner, listed);
                    new LinkedHashMap<>(inner.getProperties())
                            .forEach((member, schema) -> bean.addProperty(around[0] + member + around[1], schema));
                }
            }
        }
    }
}
