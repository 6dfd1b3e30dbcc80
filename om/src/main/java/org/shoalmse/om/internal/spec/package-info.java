/** A fishery as a user describes it, with its uncertainty and its changes by year. */
@NullMarked
package org.shoalmse.om.internal.spec;

import org.jspecify.annotations.NullMarked;
