/**
 * The {@code convex} layout: straight edges with convex faces and the largest possible smallest angle, after Carlson
 * and Eppstein, <i>Trees with Convex Faces and Optimal Angles</i>. Lemma and section numbers refer to that paper.
 *
 * <p>Start at {@link ConvexLayout}, which works in two steps. {@link Slopes} gets the edges' directions from
 * {@code OptimalDirections}, which picks the paper's case and calls {@code Forks} or {@code Rakes}. Then
 * {@code EdgeLengths} chooses the lengths.
 */
package dev.espalier.layout.convexfaces;
