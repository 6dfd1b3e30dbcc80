/** The keys of a model, and how they become its description. */
@NullMarked
package org.shoalmse.input.internal.model;

import org.jspecify.annotations.NullMarked;
