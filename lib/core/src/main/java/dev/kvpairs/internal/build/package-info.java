/**
 * Objects and arrays while a builder fills them: see {@link dev.kvpairs.internal.build.OpenContainer}. It may touch
 * {@code map} and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.build;

import org.jspecify.annotations.NullMarked;
