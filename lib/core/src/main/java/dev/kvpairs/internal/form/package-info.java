/**
 * What a form is made of. A {@link dev.kvpairs.internal.form.FormDeclaration} gives a {@link
 * dev.kvpairs.internal.form.FormDefinition}, whose fields are resolved into readers once for each mapping. It may touch
 * the public types, the bridge, {@code schema}, {@code request} and what lies below them.
 */
@NullMarked
package dev.kvpairs.internal.form;

import org.jspecify.annotations.NullMarked;
