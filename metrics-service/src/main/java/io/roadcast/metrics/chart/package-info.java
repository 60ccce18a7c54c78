/**
 * Draws charts and maps as SVG. Java's chart libraries measure text with AWT, which needs installed fonts and gives
 * other bytes on each machine, so these classes lay text out from a table of widths.
 */
@NullMarked
package io.roadcast.metrics.chart;

import org.jspecify.annotations.NullMarked;
