/** The rules that all adapters to web frameworks share. It may touch all of the core. */
@NullMarked
package dev.kvpairs.internal.web;

import org.jspecify.annotations.NullMarked;
