/** The rules that all adapters to web frameworks share. It may touch the public API alone. */
@NullMarked
package dev.kvpairs.internal.web;

import org.jspecify.annotations.NullMarked;
