/**
 * A user's objects to slots, and back to plain Java. Its doors are {@link dev.kvpairs.internal.map.Mapper} and {@link
 * dev.kvpairs.internal.map.Unmapper}. It may touch {@code scalar}, {@code tree} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.map;

import org.jspecify.annotations.NullMarked;
