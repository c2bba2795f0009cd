package dev.espalier.picture.page;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Tree;
import dev.espalier.picture.place.Composition;
import dev.espalier.picture.place.Fitted;
import dev.espalier.picture.place.Marks;
import dev.espalier.picture.place.PageRoom;

/**
 * A composition as it is shown.
 *
 * @param bounds the part of the plane to show
 * @param scale from the composition's lengths to these
 * @param move from the composition's points to these
 * @param marks already moved
 */
public record Sheet(Box bounds, double scale, Transform move, Marks marks) {
    /** Shows a composition as large as it is. */
    public static Sheet of(Composition composition) {
        return new Sheet(composition.bounds(), 1, Transform.IDENTITY, composition);
    }

    /** Shows a composition in the middle of its page. One that runs over several is shown uncut. */
    public static Sheet of(Fitted fitted, PageRoom room, Tree<?> tree) {
        Box taken = fitted.composition().taken();
        double scale = fitted.scale();
        Box bounds = room.isSeveral()
                ? new Box(0, 0, scale * taken.width() + 2 * room.margin(), scale * taken.height() + 2 * room.margin())
                : new Box(0, 0, fitted.sheet().width(), fitted.sheet().height());
        Transform move = Transform.translation(
                        -taken.center().x(), -taken.center().y())
                .then(Transform.scaling(scale))
                .then(Transform.translation(bounds.width() / 2, bounds.height() / 2));
        return new Sheet(
                bounds,
                scale,
                move,
                painter -> fitted.composition()
                        .paint(
                                fitted.pitch() > 0
                                        ? new DensePainter(painter, move, fitted, tree)
                                        : new MovingPainter(painter, move, scale)));
    }

    /** Returns where a box of the composition is shown. */
    public Box place(Box box) {
        return MovingPainter.moved(box, move, scale);
    }
}
