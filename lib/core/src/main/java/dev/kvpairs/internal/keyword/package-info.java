/**
 * The keywords of JSON Schema that a user may put on a member: see {@link dev.kvpairs.internal.keyword.Keywords}. It
 * may touch {@code pattern}, {@code scalar} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.keyword;

import org.jspecify.annotations.NullMarked;
