/** The Kotlin DSL for typed JSON responses. */
module dev.kvpairs.dsl {
    requires transitive dev.kvpairs;
    requires static org.jspecify;
    requires transitive kotlin.stdlib;
    requires transitive kotlinx.serialization.core;
    requires static kotlinx.serialization.json;

    exports dev.kvpairs.dsl;
}
