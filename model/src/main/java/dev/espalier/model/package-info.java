/**
 * The core types: trees, layouts and the drawings that they make.
 *
 * <p>Start at {@link Tree}; {@link Trees} makes one from your own objects, and {@link TreeBuilder} node by node. A
 * {@link Layout} takes a tree and {@link Options}, and returns a {@link Drawing} with its {@link Guarantee}s. To write
 * a layout, implement {@link Layout#place} and fill in the {@link Placement}; {@code Arranger} adds directions and
 * forests around it.
 */
package dev.espalier.model;
