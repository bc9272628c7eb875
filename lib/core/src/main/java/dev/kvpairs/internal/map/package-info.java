/**
 * A user's objects to JSON, and back to plain Java. Its doors are {@link dev.kvpairs.internal.map.Mapper} and {@link
 * dev.kvpairs.internal.map.Unmapper}. It may touch {@code build}, {@code tree} and what lies below that, and never
 * sees a byte.
 */
@NullMarked
package dev.kvpairs.internal.map;

import org.jspecify.annotations.NullMarked;
