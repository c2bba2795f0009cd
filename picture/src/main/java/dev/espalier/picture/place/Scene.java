package dev.espalier.picture.place;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A drawing's geometry in pixels: distances between nodes are multiplied by a zoom, and boxes keep their size. */
final class Scene {
    private static final double SMALLEST_FONT = 5;
    /** In em: the dot of a node in a dense tree that has something to show. */
    static final double SMALL_DOT = 0.3;

    final Drawing<?> drawing;
    final Tree<?> tree;
    final Inks inks;
    final double em;
    final Limits limits;
    private final Options style;
    final double zoom;
    private final Transform scaling;

    /** Whether dots of a scale have their text beyond them, and not beside. */
    private final boolean stacked;

    /** The tree is the drawing's, with the look of its file taken up. */
    Scene(Drawing<?> drawing, Tree<?> tree, Inks inks, Options style, double zoom, Limits limits) {
        this.limits = limits;
        this.drawing = drawing;
        this.tree = tree;
        this.inks = inks;
        this.style = style;
        this.zoom = zoom;
        em = style.get(Style.FONT_SIZE);
        scaling = Transform.scaling(zoom);
        stacked = tree.has(StyleColumns.DIAMETER)
                && !drawing.options().get(Layout.DIRECTION).isHorizontal();
    }

    Point center(int node) {
        return new Point(drawing.xAt(node) * zoom, drawing.yAt(node) * zoom);
    }

    Box box(int node) {
        return Box.around(drawing.xAt(node) * zoom, drawing.yAt(node) * zoom, tree.width(node), tree.height(node));
    }

    /** Returns the box of what is painted for a node itself: its outline, or its dot. */
    Box mark(int node) {
        Box box = box(node);
        if (NodeBoxes.shape(tree, node) != Shape.DOT) {
            return box;
        }
        double diameter = box.width() == 0 ? dot(node) : Math.min(dot(node), box.width());
        Point center = box.center();
        if (!holdsText(node)) {
            return Box.around(center.x(), center.y(), diameter, diameter);
        }
        return stacked
                ? Box.around(center.x(), center.y() - growth() * (box.height() - diameter) / 2, diameter, diameter)
                : Box.around(center.x() + dotSide(node) * (box.width() - diameter) / 2, center.y(), diameter, diameter);
    }

    private double dot(int node) {
        double usual = NodeBoxes.dot(tree, node) * em;
        if (!limits.isDense() || tree.has(StyleColumns.DIAMETER)) {
            return usual;
        }
        boolean telling =
                tree.isLeaf(node) && (tree.get(StyleColumns.SWATCH, node) != null || inks.isHighlighted(node));
        return Math.min(usual, Math.max(NodeBoxes.DOT_OF_STEP * limits.pitch(), telling ? SMALL_DOT * em : 0));
    }

    /** Returns the size of text that is a share of the labels' size, where the page allows that. */
    double smallText(double share) {
        return Math.max(share * em, limits.leastText());
    }

    /** Returns whether a subtree is broad enough for a mark at its top, such as its support, not to hide it. */
    boolean isBroad(int node) {
        return !limits.isDense() || tree.subtreeSize(node) * limits.pitch() >= 4 * em;
    }

    /** Returns whether this is a frame of an animation, whose labels stay where they are though they may overlap. */
    boolean isMoving() {
        return tree.has(Attribute.PRESENCE);
    }

    Tracks tracks() {
        return drawing.layout().tracks();
    }

    boolean hasRows() {
        return tracks() == Tracks.ROWS;
    }

    private int growth() {
        return drawing.options().get(Layout.DIRECTION) == Direction.UP ? -1 : 1;
    }

    /** Returns -1 if a dot stands left of its text and 1 if right: where the edge comes in, or for a root goes out. */
    private int dotSide(int node) {
        int other = tree.parent(node) == Tree.NONE ? tree.firstChild(node) : tree.parent(node);
        return other != Tree.NONE && drawing.xAt(other) > drawing.xAt(node) ? 1 : -1;
    }

    boolean holdsText(int node) {
        return tree.labelWidth(node) == 0
                && (stacked ? tree.height(node) : tree.width(node)) > dot(node) + 2 * NodeBoxes.DOT_GAP * em;
    }

    /** Returns a node's label within its box, smaller if need be, or null if it has to go outside. */
    @Nullable
    Text textInside(int node, StyledText caption) {
        Shape shape = NodeBoxes.shape(tree, node);
        if (tree.labelWidth(node) > 0 || (shape == Shape.DOT && !holdsText(node))) {
            return null;
        }
        Box box = box(node);
        if (shape == Shape.DOT && stacked) {
            Point middle = new Point(box.center().x(), box.center().y() + growth() * dot(node) / 2);
            return TextMetrics.of(tree)
                    .orElse(TextMetrics.of(style))
                    .wrap(caption, shape)
                    .at(middle, Text.Anchor.MIDDLE, em, textColor(node));
        }
        Box textBox = shape == Shape.DOT
                ? new Box(0, 0, box.width() - dot(node) + StyleColumns.PLAIN_DOT * em, box.height())
                : box;
        for (double size = em; size >= Math.min(em, Math.max(SMALLEST_FONT, limits.leastText())); size *= 0.9) {
            Size room = NodeBoxes.within(shape, textBox, size);
            TextBlock block = TextBlock.wrap(caption, room.width() + 1e-9);
            if (block.widthInEm() > 2 * room.width()) {
                block = TextBlock.fit(caption, room.width());
            }
            // A box of the user's own size may be snug, so its padding is open to the text.
            double slack = shape == Shape.BOX || shape == Shape.ROUNDED ? 0.6 : 1e-9;
            if (block.widthInEm() > room.width() + slack || block.heightInEm() > room.height() + slack) {
                continue;
            }
            if (shape != Shape.DOT) {
                int background = shape == Shape.TEXT ? inks.palette().paper() : inks.fill(node);
                return block.at(box.center(), Text.Anchor.MIDDLE, size, inks.text(node, background));
            }
            double angle = dotSide(node) < 0 ? 0 : Math.PI;
            Point start = mark(node).center().toward(angle, dot(node) / 2 + NodeBoxes.DOT_GAP * em);
            return block.along(new LabelSpot(start, angle), size, textColor(node));
        }
        return null;
    }

    /** Returns a node's label where the layout put it, or null. */
    @Nullable
    Text textAtSpot(int node, StyledText caption) {
        LabelSpot spot = tree.labelWidth(node) > 0 ? drawing.labelAt(node).orElse(null) : null;
        if (spot == null) {
            return null;
        }
        // With tracks, a label's room may be longer than the label.
        TextBlock block = !LegendsAndTracks.of(tree).hasTracks()
                ? TextBlock.fit(caption, tree.labelWidth(node) / em)
                : TextMetrics.of(tree).orElse(TextMetrics.of(style)).wrap(caption, Shape.DOT);
        return block.along(new LabelSpot(labelStart(node, spot), spot.angle()), em, textColor(node));
    }

    int textColor(int node) {
        return inks.text(node, inks.palette().paper());
    }

    /** A label keeps its distance from what it follows, its node or a line that others start on too. */
    private Point labelStart(int node, LabelSpot spot) {
        double far = new Point(drawing.xAt(node), drawing.yAt(node)).distanceTo(spot.start());
        double near = Math.min(far, Footprints.labelStart(tree, node));
        return withNode(node, spot.start()).toward(spot.angle(), (zoom - 1) * (far - near));
    }

    /** Returns where a node would be if its edge were longer by a length; nothing unless depth shows lengths. */
    Optional<Point> beyond(int node, double length) {
        return drawing.beyondAt(node, length).map(scaling::apply);
    }

    Scene zoomedBy(double factor) {
        return new Scene(drawing, tree, inks, style, zoom * factor, limits);
    }

    /** Returns where a point goes that keeps its place beside a node. */
    Point withNode(int node, Point point) {
        return new Point(point.x() + (zoom - 1) * drawing.xAt(node), point.y() + (zoom - 1) * drawing.yAt(node));
    }

    Curve zoomed(Curve curve) {
        return zoom == 1 ? curve : curve.transformed(scaling);
    }

    /** Returns the edge above a node, from outline to outline. */
    Curve edge(int node) {
        return Trimming.edge(this, node);
    }
}
