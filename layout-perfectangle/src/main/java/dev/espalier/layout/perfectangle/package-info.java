/**
 * The {@code perfect-angle} layout: straight edges, evenly spaced around every node, after Duncan et al., <i>Drawing
 * Trees with Perfect Angular Resolution and Polynomial Area</i>. Lemma and theorem numbers refer to that paper.
 *
 * <p>Start at {@link PerfectAngleLayout}. Its default method is the greedy packer in {@code geometry.spokes}, with
 * {@code HeavyPathRings} as the fallback. {@code Annuli} and {@code NodeDisk} are the paper's own construction.
 */
package dev.espalier.layout.perfectangle;
