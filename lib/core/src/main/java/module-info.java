import org.jspecify.annotations.NullMarked;

/** An immutable JSON tree, typed builders and a codec. */
@NullMarked
module dev.kvpairs {
    requires static org.jspecify;

    exports dev.kvpairs;
    exports dev.kvpairs.bridge to
            dev.kvpairs.dsl;
}
