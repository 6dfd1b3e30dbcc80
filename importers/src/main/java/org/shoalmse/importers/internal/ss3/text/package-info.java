/** Stock Synthesis's files as lines, sections and settings, with no meaning attached. */
@NullMarked
package org.shoalmse.importers.internal.ss3.text;

import org.jspecify.annotations.NullMarked;
