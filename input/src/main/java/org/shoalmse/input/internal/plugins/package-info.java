/**
 * Users' own classes: compiled, found by name, and given their settings. Only a plugin that the
 * user names is ever loaded.
 */
@NullMarked
package org.shoalmse.input.internal.plugins;

import org.jspecify.annotations.NullMarked;
