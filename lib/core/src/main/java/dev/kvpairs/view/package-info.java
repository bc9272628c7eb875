/** Views: a response declared once for a type, with its JSON Schema and its sparse forms. */
@NullMarked
package dev.kvpairs.view;

import org.jspecify.annotations.NullMarked;
