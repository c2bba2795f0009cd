/**
 * The {@code layered}, {@code dendrogram} and {@code indented} layouts, which arrange nodes in rows.
 *
 * <p>Start at {@link LayeredLayout}: it takes x from the contour packer or {@code GridColumns}, and y from
 * {@code Layers}. {@link DendrogramLayout} and {@link IndentedLayout} are independent of it.
 */
package dev.espalier.layout.layered;
