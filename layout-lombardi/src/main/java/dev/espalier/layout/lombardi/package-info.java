/**
 * The {@code lombardi} layout: circular arcs with evenly spaced or prescribed angles, after Duncan et al., <i>Drawing
 * Trees with Perfect Angular Resolution and Polynomial Area</i>. Lemma and theorem numbers refer to that paper.
 *
 * <p>Start at {@link LombardiLayout}. Its default method is the greedy packer in {@code geometry.spokes}. The two
 * constructions with proven bounds are {@code TwoDisks} and {@code ConcentricPaths}, which both build on
 * {@code Container}.
 */
package dev.espalier.layout.lombardi;
