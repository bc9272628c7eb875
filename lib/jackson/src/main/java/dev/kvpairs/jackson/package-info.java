/** A module for Jackson 2 and one for Jackson 3. Each works with the other Jackson absent. */
@NullMarked
package dev.kvpairs.jackson;

import org.jspecify.annotations.NullMarked;
