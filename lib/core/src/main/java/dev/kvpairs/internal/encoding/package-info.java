/** UTF-8, and the other encodings that are turned into it. It may touch nothing else. */
@NullMarked
package dev.kvpairs.internal.encoding;

import org.jspecify.annotations.NullMarked;
