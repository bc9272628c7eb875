/** What goes wrong inside the core, and the limits. It may touch nothing else. */
@NullMarked
package dev.kvpairs.internal.fault;

import org.jspecify.annotations.NullMarked;
