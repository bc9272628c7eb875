/** How views and the Kotlin DSL get inside the public types. It is not for users, and may change in any release. */
@NullMarked
package dev.kvpairs.bridge;

import org.jspecify.annotations.NullMarked;
