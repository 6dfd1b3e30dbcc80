/** The decision page: its levers, its answers and its server. */
@NullMarked
package org.shoalmse.web.internal;

import org.jspecify.annotations.NullMarked;
