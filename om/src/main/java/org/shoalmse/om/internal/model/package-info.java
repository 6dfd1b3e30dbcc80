/** One simulation's model: a description with its numbers drawn, turned into schedules. */
@NullMarked
package org.shoalmse.om.internal.model;

import org.jspecify.annotations.NullMarked;
