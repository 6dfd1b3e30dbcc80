/** What a Stock Synthesis run says, in its own terms and whatever its version. */
@NullMarked
package org.shoalmse.importers.internal.ss3.read;

import org.jspecify.annotations.NullMarked;
