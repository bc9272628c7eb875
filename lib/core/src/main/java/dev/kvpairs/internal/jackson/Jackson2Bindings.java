package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;

/** The module that applies bindings, and nothing else. */
public final class Jackson2Bindings extends Module {
    private final Bindings bindings;

    private Jackson2Bindings(Bindings bindings) {
        this.bindings = bindings;
    }

    /** Its type is Jackson's own, so that the JVM verifies a caller without loading this Jackson. */
    public static Module of(Bindings bindings) {
        return new Jackson2Bindings(bindings);
    }

    @Override
    public String getModuleName() {
        return "kvpairs-bindings";
    }

    /** Jackson keeps one module for each id, and must drop only a module that has the same bindings. */
    @Override
    public Object getTypeId() {
        return bindings;
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        Jackson2Forms.addTo(context, bindings);
        ObjectMapper mapper = context.getOwner();
        mapper.setSerializerFactory(Jackson2Views.around(mapper.getSerializerFactory(), bindings));
        if (mapper.isEnabled(MapperFeature.USE_ANNOTATIONS)) {
            mapper.setAnnotationIntrospectors(
                    new Jackson2Annotations(mapper.getSerializationConfig().getAnnotationIntrospector(), bindings),
                    new Jackson2Annotations(mapper.getDeserializationConfig().getAnnotationIntrospector(), bindings));
        }
    }
}
