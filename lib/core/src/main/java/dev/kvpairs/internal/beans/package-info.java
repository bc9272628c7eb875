/**
 * Stops Gson, JSON-B and fastjson2 from taking a tree for a bean, which would give a wrong body or a hollow tree with
 * no error. They throw only as they write or read one, so an adapter of the application's own comes first. Only
 * those libraries load the classes that need them. It may touch them, and nothing of kvpairs.
 *
 * <p>An annotation with elements, on a public type or its members, would make javac warn every user who lacks its
 * library. So those stand on the types of fields, or on annotations of ours, which JSON-B and fastjson2 look through.
 */
@NullMarked
package dev.kvpairs.internal.beans;

import org.jspecify.annotations.NullMarked;
