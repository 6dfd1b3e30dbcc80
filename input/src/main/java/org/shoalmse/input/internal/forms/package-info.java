/**
 * Declarations of keys and values. The parser, the JSON Schema and the reference of keys all come
 * from them.
 */
@NullMarked
package org.shoalmse.input.internal.forms;

import org.jspecify.annotations.NullMarked;
