/** Turns a Stock Synthesis run into a model file with its tables, and checks the result. */
@NullMarked
package org.shoalmse.importers.internal.ss3;

import org.jspecify.annotations.NullMarked;
