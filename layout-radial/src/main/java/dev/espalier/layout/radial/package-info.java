/**
 * The {@code radial} and {@code circular} layouts, which put the root at the centre.
 *
 * <p>Start at {@link RadialLayout}. Its two methods are {@code Wedges} and {@code PolarTidy}, and both ask
 * {@code RingSpacing} how much room the nodes need. {@link CircularLayout} draws phylogenies, and is independent of
 * them.
 */
package dev.espalier.layout.radial;
