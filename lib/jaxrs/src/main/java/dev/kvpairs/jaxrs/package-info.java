/** Trees as request and response bodies in Jakarta REST. */
@NullMarked
package dev.kvpairs.jaxrs;

import org.jspecify.annotations.NullMarked;
