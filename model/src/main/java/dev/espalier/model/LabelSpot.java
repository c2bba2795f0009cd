package dev.espalier.model;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;

/**
 * Where a label outside its node goes: centred on a ray, from the ray's start. A renderer turns text that would be
 * upside down, within the same room.
 *
 * @param start the middle of the label's nearer end
 * @param angle the direction of the ray, in radians from +x toward +y
 */
public record LabelSpot(Point start, double angle) {
    LabelSpot transformed(Transform transform) {
        return new LabelSpot(transform.apply(start), transform.direction(angle));
    }
}
