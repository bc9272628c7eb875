/**
 * JSON Schema for what is declared: see {@link dev.kvpairs.internal.schema.Schemas}. It may touch the public types,
 * {@code map} and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.schema;

import org.jspecify.annotations.NullMarked;
