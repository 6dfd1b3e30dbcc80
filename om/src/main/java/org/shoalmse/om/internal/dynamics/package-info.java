/**
 * The one set of equations, from schedules and numbers at age to catches and next year's numbers.
 * Nothing here holds a simulation's state, so procedures may use it on their own estimates.
 */
@NullMarked
package org.shoalmse.om.internal.dynamics;

import org.jspecify.annotations.NullMarked;
