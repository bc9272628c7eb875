/**
 * Decodes text into slots. Other packages call {@link dev.kvpairs.internal.read.WholeText}, {@link
 * dev.kvpairs.internal.read.ValueSeries} and {@link dev.kvpairs.internal.read.ValueStream}. It may touch {@code tree}
 * and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.read;

import org.jspecify.annotations.NullMarked;
