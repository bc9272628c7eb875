/** How values are held: see {@link dev.kvpairs.internal.tree.Slots}. It may touch {@code fault} and {@code number}. */
@NullMarked
package dev.kvpairs.internal.tree;

import org.jspecify.annotations.NullMarked;
