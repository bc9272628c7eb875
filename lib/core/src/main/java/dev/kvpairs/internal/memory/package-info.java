/** Pooled scratch objects, a cache by class, and bytes eight at a time. It may touch nothing else. */
@NullMarked
package dev.kvpairs.internal.memory;

import org.jspecify.annotations.NullMarked;
