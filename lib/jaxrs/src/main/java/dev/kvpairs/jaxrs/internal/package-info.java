/** What is public only so that a container can make it. It may touch the adapter and the core's API. */
@NullMarked
package dev.kvpairs.jaxrs.internal;

import org.jspecify.annotations.NullMarked;
