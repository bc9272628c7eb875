/** An order service on Spring Boot and H2. */
@NullMarked
package dev.kvpairs.orders;

import org.jspecify.annotations.NullMarked;
