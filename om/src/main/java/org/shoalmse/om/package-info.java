/** What a management procedure is shown: observed data, never the truth. */
@NullMarked
package org.shoalmse.om;

import org.jspecify.annotations.NullMarked;
