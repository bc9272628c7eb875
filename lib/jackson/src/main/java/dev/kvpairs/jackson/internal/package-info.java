/**
 * How Jackson is made to go by views and forms. It is not API. The two Jacksons share no type, so each class that
 * extends one of theirs is here twice, and the rules are in {@link dev.kvpairs.internal.jackson.Bindings}.
 */
@NullMarked
package dev.kvpairs.jackson.internal;

import org.jspecify.annotations.NullMarked;
