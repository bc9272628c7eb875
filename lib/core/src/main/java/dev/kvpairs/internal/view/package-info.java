/**
 * What a view is made of. A {@link dev.kvpairs.internal.view.ViewDeclaration} gives a {@link
 * dev.kvpairs.internal.view.ViewDefinition}, whose parts are resolved into writers once for each mapping. It may touch
 * the public types, the bridge, {@code map}, {@code write} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.view;

import org.jspecify.annotations.NullMarked;
