/**
 * What the {@code perfect-angle} and {@code lombardi} layouts share: drawings in which the direction of every edge at a
 * node, its <i>spoke</i>, is fixed beforehand, and only the edges' lengths and bends are free.
 *
 * <p>The setting and the terms heavy and light are those of Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg,
 * <i>Drawing Trees with Perfect Angular Resolution and Polynomial Area</i>, section 2.1. The greedy packing is ours.
 *
 * <p>Read in this order:
 *
 * <ol>
 *   <li>{@link SpokeTree}, the input, and {@link Frames}, the result. A subtree is drawn once, in a {@link Frame} of its
 *       own, and then moved as a whole.
 *   <li>{@link GreedyPacker}, the loop over the nodes and its budget. {@link Search} says what it may try.
 *   <li>{@link Spokes}, which child goes where, and {@code NodePacker}, how close it can come.
 *   <li>{@code Scaffold}, which tests one placement: {@code Sectors} finds the siblings that are near, and {@code
 *       Collisions} opens them into {@code Solid}s and {@code Wire}s, helped by the disks of {@link Hulls} and {@code
 *       Bands}.
 * </ol>
 *
 * <p>{@link Rings} places children without any search, for the proven constructions and when the budget is spent.
 */
package dev.espalier.geometry.spokes;
