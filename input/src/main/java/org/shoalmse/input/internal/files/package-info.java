/** Reads text, CSV and YAML as people save them. Every command reads through this package. */
@NullMarked
package org.shoalmse.input.internal.files;

import org.jspecify.annotations.NullMarked;
