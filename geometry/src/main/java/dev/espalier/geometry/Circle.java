package dev.espalier.geometry;

/**
 * A circle, or the disk inside it.
 *
 * @param x the x of the centre
 * @param y the y of the centre
 * @param radius not negative
 */
public record Circle(double x, double y, double radius) {}
