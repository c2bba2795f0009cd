/**
 * Points, boxes, arcs and curves, and the algorithms on them that several modules share. Nothing here depends on the
 * tree model. The y axis points down, and angles are in radians from +x toward +y.
 *
 * <p>Start with the values {@link Point}, {@link Box}, {@link Arc} and {@link Curve}. {@link Predicates} has the robust
 * intersection tests, {@link ShapeIndex} finds nearby shapes, and {@link ContourPacker} is the tidy tree algorithm.
 * {@link Progress}, which stops and watches long work, is here because every module reads this one.
 */
package dev.espalier.geometry;
