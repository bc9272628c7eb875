/** A Quarkus application for the tests, with routes that have trees and routes that have none. */
@NullMarked
package dev.kvpairs.quarkus;

import org.jspecify.annotations.NullMarked;
