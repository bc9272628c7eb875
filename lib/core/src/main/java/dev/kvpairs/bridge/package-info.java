/** What the Kotlin DSL needs of the core. Exported to the DSL alone, and not for users: it may change. */
@NullMarked
package dev.kvpairs.bridge;

import org.jspecify.annotations.NullMarked;
