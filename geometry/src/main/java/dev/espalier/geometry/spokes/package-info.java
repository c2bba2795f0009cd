/**
 * Packing code shared by the {@code perfect-angle} and {@code lombardi} layouts. In their drawings the direction of
 * every edge at a node, its <i>spoke</i>, is fixed beforehand, and only the lengths and bends of edges are free.
 *
 * <p>The problem and the terms heavy and light come from Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg,
 * <i>Drawing Trees with Perfect Angular Resolution and Polynomial Area</i>, section 2.1. The greedy packing is ours.
 *
 * <p>Read in this order:
 *
 * <ol>
 *   <li>{@link SpokeTree} is the input, and {@link Frames} the result. Each subtree is drawn once, in its own
 *       {@link Frame}, and then moved as a whole.
 *   <li>{@link GreedyPacker} loops over the nodes and keeps the work budget. {@link Search} lists what it may try.
 *   <li>{@link Spokes} assigns children to spokes, and {@code NodePacker} chooses their edges' lengths and bends.
 *   <li>{@code PlacementTester} tests one placement. {@code SectorIndex} finds the nearby siblings, and {@code Collisions}
 *       compares their {@code Solid} shapes, using the bounding disks from {@link Hulls} and {@code PathSections}.
 * </ol>
 *
 * <p>{@link Rings} places children without a search, for the proven constructions and when the budget is used up.
 */
package dev.espalier.geometry.spokes;
