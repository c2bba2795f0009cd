/**
 * The {@code boxes} layout: tidy trees of boxes of any size, without layers.
 *
 * <p>Start at {@link BoxLayout}. Its two methods are {@code ExactBoxes} and {@code PiggyBack}, and {@code LeafStacks}
 * can first put sibling leaves in columns.
 */
package dev.espalier.layout.boxes;
