/**
 * Reading the members of a request as Java types, with every fault. Its door is {@link
 * dev.kvpairs.internal.request.ObjectReading}. It may touch {@code map} and what lies below that.
 */
@NullMarked
package dev.kvpairs.internal.request;

import org.jspecify.annotations.NullMarked;
