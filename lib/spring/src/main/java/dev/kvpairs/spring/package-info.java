/** Trees as request and response bodies in Spring MVC and WebFlux, configured by Spring Boot. */
@NullMarked
package dev.kvpairs.spring;

import org.jspecify.annotations.NullMarked;
