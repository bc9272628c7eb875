/** What other adapters need of the Jackson modules. It is not API. */
@NullMarked
package dev.kvpairs.jackson.internal;

import org.jspecify.annotations.NullMarked;
