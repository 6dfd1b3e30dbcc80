/** What every part of the operating model shares. Not offered to users. */
@NullMarked
package org.shoalmse.om.internal;

import org.jspecify.annotations.NullMarked;
