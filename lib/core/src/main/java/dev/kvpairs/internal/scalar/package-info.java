/**
 * The table of the types that are one JSON scalar: see {@link dev.kvpairs.internal.scalar.ScalarTypes}. It may touch
 * {@code write}, {@code tree} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.scalar;

import org.jspecify.annotations.NullMarked;
