/**
 * The {@code hv} layout, which puts each child to the right of its parent or below it.
 *
 * <p>Start at {@link HvLayout}. {@code RowHv} has the right-heavy and ordered methods, and {@code OptimalHv} finds the
 * smallest drawing.
 */
package dev.espalier.layout.hv;
