/**
 * What a view is made of. Its doors are {@link dev.kvpairs.internal.view.Declaration} and the {@link
 * dev.kvpairs.internal.view.Form} that it gives. It may touch the public types, the bridge, {@code map}, {@code write}
 * and what lies below them, and none of those knows of it.
 */
@NullMarked
package dev.kvpairs.internal.view;

import org.jspecify.annotations.NullMarked;
