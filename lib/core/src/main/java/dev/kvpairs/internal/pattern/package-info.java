/**
 * The regular expressions of JSON Schema: see {@link dev.kvpairs.internal.pattern.Automaton}. It may touch {@code
 * fault}.
 */
@NullMarked
package dev.kvpairs.internal.pattern;

import org.jspecify.annotations.NullMarked;
