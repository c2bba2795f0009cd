package dev.espalier.picture.page;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Transform;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.fit.FittedFigure;
import dev.espalier.picture.fit.PageRoom;
import dev.espalier.picture.paint.Marks;

/**
 * A figure as it is shown.
 *
 * @param bounds the part of the plane to show
 * @param scale from the figure's lengths to these
 * @param move from the figure's points to these
 * @param marks already moved
 */
public record Sheet(Box bounds, double scale, Transform move, Marks marks) {
    /** In em. */
    private static final double MARGIN = 1.5;

    /** Shows a figure as large as it is, in a box with a margin and whole-number sides. */
    public static Sheet of(Composition figure) {
        Box box = figure.taken().grown(MARGIN * figure.scene().em);
        Box bounds = new Box(
                Math.floor(box.left()), Math.floor(box.top()), Math.ceil(box.width() + 1), Math.ceil(box.height() + 1));
        return new Sheet(bounds, 1, Transform.IDENTITY, figure);
    }

    /** Shows a figure in the middle of its page. One that runs over several is shown uncut. */
    public static Sheet of(FittedFigure fitted, PageRoom room) {
        Composition figure = fitted.composition();
        Box taken = figure.taken();
        double scale = fitted.scale();
        Box bounds = room.isSeveral()
                ? new Box(0, 0, scale * taken.width() + 2 * room.margin(), scale * taken.height() + 2 * room.margin())
                : new Box(0, 0, fitted.sheet().width(), fitted.sheet().height());
        Transform move = Transform.translation(
                        -taken.center().x(), -taken.center().y())
                .then(Transform.scaling(scale))
                .then(Transform.translation(bounds.width() / 2, bounds.height() / 2));
        boolean dense = figure.scene().limits.isDense();
        return new Sheet(
                bounds,
                scale,
                move,
                (painter, colors) -> figure.paint(
                        dense
                                ? new DensePainter(painter, move, scale, figure)
                                : new MovingPainter(painter, move, scale),
                        colors));
    }

    /** Returns where a box of the figure is shown. */
    public Box place(Box box) {
        return MovingPainter.moved(box, move, scale);
    }
}
