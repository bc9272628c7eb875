/**
 * Encodes slots as text. Trees go through {@link dev.kvpairs.internal.write.Encoder}, and views call the writers of
 * single keys and scalars. It may touch {@code tree} and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.write;

import org.jspecify.annotations.NullMarked;
