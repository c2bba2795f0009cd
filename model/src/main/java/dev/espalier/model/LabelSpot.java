package dev.espalier.model;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;

/**
 * The position of a label outside its node. The label starts at a point and is centred on a ray from there. A renderer
 * flips text that would be upside down, within the same rectangle.
 *
 * @param start the middle of the label's near end
 * @param angle the direction of the ray, in radians from +x toward +y
 */
public record LabelSpot(Point start, double angle) {
    LabelSpot transformed(Transform transform) {
        return new LabelSpot(transform.apply(start), transform.direction(angle));
    }
}
