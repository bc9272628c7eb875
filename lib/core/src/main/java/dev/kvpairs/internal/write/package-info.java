/**
 * Slots to text. Its door is {@link dev.kvpairs.internal.write.Encoder}. It may touch {@code tree} and what lies below
 * that.
 */
@NullMarked
package dev.kvpairs.internal.write;

import org.jspecify.annotations.NullMarked;
