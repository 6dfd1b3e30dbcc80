/** Benchmarks. They measure and print; no test depends on a time. */
@NullMarked
package org.shoalmse.bench.internal;

import org.jspecify.annotations.NullMarked;
