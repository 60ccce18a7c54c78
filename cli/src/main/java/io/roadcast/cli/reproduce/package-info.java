/** The {@code reproduce} command: the papers' experiments, and the rules that judge their claims. */
@NullMarked
package io.roadcast.cli.reproduce;

import org.jspecify.annotations.NullMarked;
