/** Times kvpairs and its peers on the same work. The method is in docs/performance.md. */
@NullMarked
package dev.kvpairs.bench;

import org.jspecify.annotations.NullMarked;
