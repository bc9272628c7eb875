/** Pooled scratch objects, and bytes eight at a time. It may touch nothing else. */
@NullMarked
package dev.kvpairs.internal.memory;

import org.jspecify.annotations.NullMarked;
