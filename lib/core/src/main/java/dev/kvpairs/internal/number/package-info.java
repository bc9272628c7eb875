/** Numbers, and their way to text and back. It may touch {@code fault} and {@code memory}. */
@NullMarked
package dev.kvpairs.internal.number;

import org.jspecify.annotations.NullMarked;
