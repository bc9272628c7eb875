/**
 * How Jackson 2 and 3 write and read a tree. It stands in the core so that a mapper which has never heard of kvpairs
 * finds it, by way of {@link dev.kvpairs.internal.jackson.Carrier}. Only a Jackson loads its own classes here, so the
 * core runs without either. It may touch the public API and Jackson.
 */
@NullMarked
package dev.kvpairs.internal.jackson;

import org.jspecify.annotations.NullMarked;
