/** Holds numbers, and converts them to and from text. It may touch {@code fault} and {@code memory}. */
@NullMarked
package dev.kvpairs.internal.number;

import org.jspecify.annotations.NullMarked;
