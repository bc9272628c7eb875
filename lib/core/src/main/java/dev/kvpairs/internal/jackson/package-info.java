/**
 * How Jackson 2 and 3 write and read a tree, and go by views and forms. It stands in the core so that a mapper which
 * has never heard of kvpairs finds it, by way of {@link dev.kvpairs.internal.jackson.Carrier}. The two Jacksons share
 * no type, so a class that extends one of theirs is here twice, and the rules are in {@code Trees} and {@code
 * Bindings}. Only a Jackson loads its own classes here, so the core runs without either. It may touch the public API,
 * the adapters' rules and Jackson.
 */
@NullMarked
package dev.kvpairs.internal.jackson;

import org.jspecify.annotations.NullMarked;
