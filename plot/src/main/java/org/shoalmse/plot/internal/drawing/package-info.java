/**
 * Faceted figures. XChart draws the marks in each panel; the strips, axes and legend that panels
 * share are laid out here.
 */
@NullMarked
package org.shoalmse.plot.internal.drawing;

import org.jspecify.annotations.NullMarked;
