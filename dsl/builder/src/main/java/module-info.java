/** The Kotlin DSL for typed JSON responses. */
module dev.kvpairs.dsl {
    requires transitive dev.kvpairs;
    requires transitive kotlin.stdlib;

    exports dev.kvpairs.dsl;
}
