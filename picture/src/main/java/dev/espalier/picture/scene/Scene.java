package dev.espalier.picture.scene;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Shape;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.measure.CellRow;
import dev.espalier.picture.measure.NodeBoxes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A drawing's geometry in pixels. Distances between nodes are multiplied by a zoom, while boxes keep their size. Cells are zoomed whole. */
public final class Scene {
    /** In em: the dot of a node in a dense tree that has something to show. */
    public static final double SMALL_DOT = 0.3;

    private static final int MOST_NODES_OF_A_SMALL_TREE = 20_000;

    public final Drawing<?> drawing;
    public final Tree<?> tree;
    public final Traits traits;
    public final double em;
    public final double zoom;
    public final PageLimits limits;

    private final Transform scaling;
    private final boolean hasCellRows;
    /** Whether dots that show a value have their text after them along the edge, and not beside them. */
    private final boolean stacked;

    /** {@code tree} has the drawing's nodes, with all that is to be shown of them. {@code em} is the font size. */
    public Scene(Drawing<?> drawing, Tree<?> tree, double em, double zoom, PageLimits limits) {
        this.drawing = drawing;
        this.tree = tree;
        this.em = em;
        this.zoom = zoom;
        this.limits = limits;
        traits = drawing.traits();
        scaling = Transform.scaling(zoom);
        hasCellRows = Captions.hasCells(tree) && !limits.isDense() && !traits.hasCells();
        stacked = tree.has(StyleColumns.DIAMETER) && !direction().isHorizontal();
    }

    /** Returns whether a tree is so large that speed and the size of the file count for more than detail. */
    public static boolean isLarge(Tree<?> tree) {
        return tree.size() > MOST_NODES_OF_A_SMALL_TREE;
    }

    /** Returns this scene spread out further. */
    public Scene zoomedBy(double factor) {
        return new Scene(drawing, tree, em, zoom * factor, limits);
    }

    /** Returns where the tree grows. */
    public Direction direction() {
        return drawing.options().get(Layout.DIRECTION);
    }

    /** Returns whether every node has a row of its own. */
    public boolean hasRows() {
        return traits.hasRows();
    }

    /** Returns whether this is a frame of an animation, whose labels stay where they are though they may overlap. */
    public boolean isMoving() {
        return tree.has(Attribute.PRESENCE);
    }

    /** Returns whether a subtree is broad enough for a mark at its top, such as its support, not to hide it. */
    public boolean hasRoomForMark(int node) {
        return !limits.isDense() || tree.subtreeSize(node) * limits.leafPitch() >= 4 * em;
    }

    /** Returns the size of text that is a share of the labels' size, or the least that the page allows. */
    public double smallText(double share) {
        return Math.max(share * em, limits.leastText());
    }

    /** Returns the size of a node's text. A rule cannot make it smaller than the page allows. */
    public double fontSize(int node) {
        return Math.max(StyleColumns.fontSize(tree, node, em), Math.min(em, limits.leastText()));
    }

    /** Returns a node's cells side by side, or null if it has none or its box has no room for them. It then has a label. */
    public @Nullable CellRow cellRow(int node) {
        CellRow row = hasCellRows ? CellRow.of(tree, node) : null;
        double size = StyleColumns.fontSize(tree, node, em) * (1 - 1e-9);
        return row != null && size * row.width() <= tree.width(node) && size * row.height() <= tree.height(node)
                ? row
                : null;
    }

    /** Returns a node's centre. */
    public Point center(int node) {
        return new Point(drawing.xAt(node) * zoom, drawing.yAt(node) * zoom);
    }

    /** Returns a node's box, which may hold a dot and text. */
    public Box box(int node) {
        double scale = traits.hasCells() ? zoom : 1;
        return Box.around(
                drawing.xAt(node) * zoom,
                drawing.yAt(node) * zoom,
                scale * tree.width(node),
                scale * tree.height(node));
    }

    /** Returns the outline of a node's cell, or null if that is its box. */
    public @Nullable Curve outline(int node) {
        return drawing.outlineAt(node).map(this::zoomed).orElse(null);
    }

    /** Returns where the label of a node's cell may stand, the best room first. */
    public List<LabelRoom> labelRooms(int node) {
        return Lists.transform(drawing.labelRoomsAt(node), room -> room.transformed(scaling));
    }

    /** Returns the box of what is painted for a node itself: its outline, or its dot. */
    public Box mark(int node) {
        Box box = box(node);
        if (traits.hasCells() || NodeBoxes.shape(tree, node) != Shape.DOT) {
            return box;
        }
        double diameter = box.width() == 0 ? dot(node) : Math.min(dot(node), box.width());
        Point center = box.center();
        if (!holdsText(node)) {
            return Box.around(center.x(), center.y(), diameter, diameter);
        }
        Point toText = towardText(node);
        return Box.around(
                center.x() - toText.x() * (box.width() - diameter) / 2,
                center.y() - toText.y() * (box.height() - diameter) / 2,
                diameter,
                diameter);
    }

    /** Returns the diameter of a node's dot. In a dense tree dots shrink, but those that show something stay visible. */
    public double dot(int node) {
        double usual = NodeBoxes.dot(tree, node, em) * em;
        if (!limits.isDense() || tree.has(StyleColumns.DIAMETER)) {
            return usual;
        }
        boolean showsData =
                tree.isLeaf(node) && (StyleColumns.hasSwatch(tree, node) || StyleColumns.isHighlighted(tree, node));
        return Math.min(usual, Math.max(NodeBoxes.DOT_OF_STEP * limits.leafPitch(), showsData ? SMALL_DOT * em : 0));
    }

    /** Returns whether the box of a dot has room for its text too. */
    public boolean holdsText(int node) {
        return tree.labelWidth(node) == 0
                && (stacked ? tree.height(node) : tree.width(node)) > dot(node) + 2 * NodeBoxes.DOT_GAP * em;
    }

    /** Returns whether the text in a dot's box stands after it along the edge, and not beside it. */
    public boolean stacksText() {
        return stacked;
    }

    /** Returns the unit vector from a dot to the text in its box. The dot stands where the edge comes in, or a root's go out. */
    public Point towardText(int node) {
        if (stacked) {
            return new Point(0, direction() == Direction.UP ? -1 : 1);
        }
        int neighbour = tree.parent(node) == Tree.NONE ? tree.firstChild(node) : tree.parent(node);
        return new Point(neighbour != Tree.NONE && drawing.xAt(neighbour) > drawing.xAt(node) ? -1 : 1, 0);
    }

    /** Returns where a node would be if its edge were longer by a length; nothing unless depth shows lengths. */
    public Optional<Point> beyond(int node, double length) {
        return drawing.beyondAt(node, length).map(scaling::apply);
    }

    /** Maps a point of the drawing that keeps its distance from a node. */
    public Point movedWith(int node, Point point) {
        return new Point(point.x() + (zoom - 1) * drawing.xAt(node), point.y() + (zoom - 1) * drawing.yAt(node));
    }

    /** Maps a curve of the drawing. */
    public Curve zoomed(Curve curve) {
        return zoom == 1 ? curve : curve.transformed(scaling);
    }

    /** Returns whether an edge is drawn above a node. */
    public boolean hasEdge(int node) {
        return tree.parent(node) != Tree.NONE && traits.hasEdges();
    }

    /** Returns the edge above a node, from outline to outline. */
    public Curve edge(int node) {
        Progress.check();
        return EdgeTrimming.edge(this, node);
    }
}
