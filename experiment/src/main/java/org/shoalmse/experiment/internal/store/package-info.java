/** The results folder: written as simulations finish, resumed, merged and read back. */
@NullMarked
package org.shoalmse.experiment.internal.store;

import org.jspecify.annotations.NullMarked;
