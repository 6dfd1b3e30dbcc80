/**
 * The true state of a simulation: its history, its benchmarks and its projections. Procedures never
 * see it.
 */
@NullMarked
package org.shoalmse.om.internal.truth;

import org.jspecify.annotations.NullMarked;
