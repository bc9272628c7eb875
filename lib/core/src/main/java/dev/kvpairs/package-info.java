/**
 * Typed JSON for web handlers. A {@link dev.kvpairs.Mapping} turns your objects into an immutable {@link
 * dev.kvpairs.JsonValue} tree, and a {@link dev.kvpairs.JsonCodec} turns the tree into text and back. Start at {@link
 * dev.kvpairs.JsonObject#builder()} or {@link dev.kvpairs.Json}; read a request with {@link dev.kvpairs.MemberReader}.
 */
@NullMarked
package dev.kvpairs;

import org.jspecify.annotations.NullMarked;
