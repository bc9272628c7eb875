import org.jspecify.annotations.NullMarked;

/** An immutable JSON tree, typed builders and a codec. */
@NullMarked
module dev.kvpairs {
    requires static org.jspecify;
    requires static com.fasterxml.jackson.annotation;
    requires static com.fasterxml.jackson.databind;
    requires static tools.jackson.databind;
    requires static com.alibaba.fastjson2;
    requires static com.google.gson;
    requires static jakarta.json;
    requires static jakarta.json.bind;

    exports dev.kvpairs;
    exports dev.kvpairs.view;
    exports dev.kvpairs.bridge to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.build to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.fault to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.map to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.memory to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.request to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.scalar to
            dev.kvpairs.dsl;
    exports dev.kvpairs.internal.jackson to
            dev.kvpairs.jackson,
            dev.kvpairs.jaxrs,
            com.fasterxml.jackson.databind,
            tools.jackson.databind;
    exports dev.kvpairs.internal.beans to
            com.alibaba.fastjson2,
            com.google.gson,
            org.eclipse.yasson;
    exports dev.kvpairs.internal.web to
            dev.kvpairs.dsl,
            dev.kvpairs.jackson,
            dev.kvpairs.jaxrs,
            dev.kvpairs.ktor,
            dev.kvpairs.spring;

    opens dev.kvpairs to
            com.fasterxml.jackson.databind,
            org.eclipse.yasson,
            tools.jackson.databind;
    opens dev.kvpairs.view to
            com.fasterxml.jackson.databind,
            org.eclipse.yasson,
            tools.jackson.databind;
}
