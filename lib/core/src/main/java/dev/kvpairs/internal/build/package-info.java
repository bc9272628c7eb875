/**
 * Objects and arrays that are written as they are built. Its door is {@link dev.kvpairs.internal.build.OpenContainer}.
 * It may touch {@code write}, {@code read} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.build;

import org.jspecify.annotations.NullMarked;
