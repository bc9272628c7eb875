package dev.kvpairs.internal.jackson;

import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/** The module that applies bindings, and nothing else. */
public final class Jackson3Bindings extends JacksonModule {
    private final Bindings bindings;

    private Jackson3Bindings(Bindings bindings) {
        this.bindings = bindings;
    }

    /** Its type is Jackson's own, so that the JVM verifies a caller without loading this Jackson. */
    public static JacksonModule of(Bindings bindings) {
        return new Jackson3Bindings(bindings);
    }

    @Override
    public String getModuleName() {
        return "kvpairs-bindings";
    }

    /** Jackson keeps one module for each id, and must drop only a module that has the same bindings. */
    @Override
    public Object getRegistrationId() {
        return bindings;
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        Jackson3Forms.addTo(context, bindings);
        MapperBuilder<?, ?> mapper = (MapperBuilder<?, ?>) context.getOwner();
        mapper.serializerFactory(Jackson3Views.around(mapper.serializerFactory(), bindings));
        mapper.annotationIntrospector(new Jackson3Annotations(mapper.annotationIntrospector(), bindings));
    }
}
