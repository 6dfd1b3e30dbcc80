/**
 * The {@code shoal} command: flags and messages, and no logic. Results go to standard output, and
 * progress and warnings to standard error.
 */
@NullMarked
package org.shoalmse.cli.internal;

import org.jspecify.annotations.NullMarked;
