/**
 * What is public only so that a container can make it, and the bound classes on their way in and out. It may touch the
 * adapter, the core's API, and the core's rules for adapters and for Jackson.
 */
@NullMarked
package dev.kvpairs.jaxrs.internal;

import org.jspecify.annotations.NullMarked;
