/**
 * JSON Patch, RFC 6902. Other packages call {@link dev.kvpairs.internal.patch.Patch} and {@link
 * dev.kvpairs.internal.patch.Diff}. It may touch {@code write} and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.patch;

import org.jspecify.annotations.NullMarked;
