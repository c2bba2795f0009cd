/**
 * The {@code boxes} layout: tidy trees of boxes of any size, without layers.
 *
 * <p>Start at {@link BoxLayout}. Its two methods are {@code ExactBoxes} and {@code PiggyBack}, and {@code LeafStacks}
 * can first put sibling leaves in columns.
 *
 * <p>{@link CompactLayout} fits a chart to a shape: {@code BlockSearch} keeps the best {@code Block}s of each subtree, whose
 * {@code Columns} come from a {@code ColumnSplitter}. {@code AssistantRows} adds assistants to either layout.
 */
package dev.espalier.layout.boxes;
