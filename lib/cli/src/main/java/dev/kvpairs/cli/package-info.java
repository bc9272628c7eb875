/** The {@code kvpairs} command. Its flags are its API: nothing here is for other code to call. */
@NullMarked
package dev.kvpairs.cli;

import org.jspecify.annotations.NullMarked;
