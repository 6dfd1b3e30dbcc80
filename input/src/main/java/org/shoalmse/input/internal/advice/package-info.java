/** The keys of assessments and harvest policies, which closed loops and real assessments share. */
@NullMarked
package org.shoalmse.input.internal.advice;

import org.jspecify.annotations.NullMarked;
