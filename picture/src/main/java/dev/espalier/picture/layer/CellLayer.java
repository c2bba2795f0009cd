package dev.espalier.picture.layer;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Shape;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.CellColors;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a layout that has them, with their labels, in place of nodes. In a large tree, cells that are too small to
 * see are painted as their parent, so that a file grows with the picture and not with the tree.
 */
public final class CellLayer implements MarkLayer {
    /** In pixels, of a cell's thickness: below these it has a thinner line round it, and then none. */
    private static final double THIN = 4;

    private static final double HAIRLINE = 1.5;

    /** In pixels: the width of the line between cells, and of that round a cell that is picked out. */
    private static final double LINE = 1;

    private static final double HEAVY_LINE = 2.5;

    private final Scene scene;
    private final Tree<?> tree;
    private final LabelPlacer labels;

    /** Tells the user what cells cannot show. */
    public CellLayer(LayerContext context) {
        scene = context.scene;
        tree = scene.tree;
        labels = context.labels;
        String layout = scene.drawing.layout().id();
        if (labels.leftOut() > 0) {
            context.note("left out " + labels.leftOut() + (labels.leftOut() == 1 ? " label" : " labels")
                    + " that no cell has room for; tooltips keep the names, and `Reshaper.subtree` makes room");
        }
        List<String> unshown = new ArrayList<>();
        if (tree.has(StyleColumns.DIAMETER)) {
            unshown.add("`Look.sizeBy`");
        }
        if (LegendsAndTracks.of(tree).legends().stream()
                .anyMatch(legend -> !explains(legend, scene.traits) && legend.kind() == LegendSpec.Kind.LINES)) {
            unshown.add("`Look.widthBy`");
        }
        if (Stream.of(
                        StyleColumns.LEAST_SIZE,
                        StyleColumns.SIZE_GROUP,
                        StyleColumns.FONT_SIZE,
                        StyleColumns.CELL_SEPARATOR)
                .anyMatch(tree::has)) {
            unshown.add("the sizes and cells of `Look.style`");
        }
        if (!scene.traits.hasEdges() && (Captions.hasEdgeText(tree) || tree.has(Attribute.ARROW))) {
            unshown.add("the text and arrows of edges");
        }
        if (context.style.isSet(Style.SHAPE)
                || (tree.has(Attribute.SHAPE) && tree.property(Attribute.GENRE) != Genre.PARSE_TREE)) {
            unshown.add("the shapes of nodes");
        }
        if (tree.has(Attribute.CROSS_LINKS)) {
            unshown.add("cross-links");
        }
        if (tree.has(StyleColumns.SUPPORT) && context.style.get(Style.SUPPORT) != SupportMarks.NONE) {
            unshown.add("support values");
        }
        if (!unshown.isEmpty()) {
            context.note("the cells of the " + layout + " layout cannot show " + String.join(" or ", unshown));
        }
    }

    /** Returns whether a legend explains anything that a picture with some traits shows. */
    public static boolean explains(LegendSpec legend, Traits traits) {
        return !(legend.kind() == LegendSpec.Kind.DOTS && traits.hasCells())
                && !(legend.kind() == LegendSpec.Kind.LINES && !traits.hasEdges());
    }

    @Override
    public Map<Layer, Marks> marks() {
        return Map.of(Layer.NODES, this::paintCells, Layer.LABELS, this::paintLabels);
    }

    /** All of it lies within the drawing's bounds. */
    @Override
    public void reserve(LayerContext context) {}

    /** Shades have no room for their names, so the legend has them. */
    @Override
    public List<LegendSpec> legends() {
        List<LegendSpec.Entry> shades = IntStream.range(0, tree.has(StyleColumns.SHADE) ? tree.size() : 0)
                .mapToObj(node -> tree.get(StyleColumns.SHADE, node))
                .filter(shade -> shade != null && !shade.name().isBlank())
                .distinct()
                .map(shade -> new LegendSpec.Entry(requireNonNull(shade).name(), shade.swatch(), 0))
                .toList();
        return shades.isEmpty() ? List.of() : List.of(new LegendSpec("Shaded", LegendSpec.Kind.NODES, shades));
    }

    private void paintCells(Painter painter, StyleResolver colors) throws IOException {
        CellColors fills = colors.cells(scene);
        boolean large = Scene.isLarge(tree);
        Set<Long> covered = new HashSet<>();
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("painting", node, tree.size());
            Box box = scene.box(node);
            boolean enclosed = large && scene.traits.cells() == Traits.Cells.ENCLOSING && tree.depth(node) > 0;
            if (enclosed && !tree.isLeaf(node) && isCoveredByItsChild(node, box)) {
                continue;
            }
            Curve outline = enclosed && Math.min(box.width(), box.height()) < HAIRLINE ? null : scene.outline(node);
            double thickness = thickness(box, outline);
            if (thickness >= HAIRLINE) {
                paint(node, box, outline, fills.fill(node), border(tree, node, thickness, colors), painter);
            } else if (thickness > 0 && !large) {
                paint(node, box, outline, fills.fill(node), Pen.NONE, painter);
            } else if (thickness > 0 && !enclosed && covered.add(pixelsOf(box))) {
                // No parent lies under these, so one in each place is widened to stand for all that are there.
                int color = fills.fill(tree.depth(node) == 0 ? node : tree.parent(node));
                paint(
                        Painter.NO_NODE,
                        box.grown(LINE / 2),
                        outline,
                        color,
                        outline == null ? Pen.NONE : Pen.solid(color, LINE),
                        painter);
            }
        }
        for (int node = 0;
                (tree.has(StyleColumns.HIGHLIGHTED) || tree.has(StyleColumns.SHADE)) && node < tree.size();
                node++) {
            StyleColumns.Shade shade = tree.get(StyleColumns.SHADE, node);
            Box box = scene.box(node);
            if ((shade != null || StyleColumns.isHighlighted(tree, node))
                    && box.width() * box.height() > 0
                    && (!large || covered.add(~pixelsOf(box)))) {
                paint(Painter.NO_NODE, box, scene.outline(node), Painter.NO_COLOR, pen(tree, node, colors), painter);
            }
        }
    }

    private boolean isCoveredByItsChild(int node, Box box) {
        Box child = scene.box(node + 1);
        return tree.subtreeEnd(node + 1) == tree.subtreeEnd(node)
                && child.width() == box.width()
                && child.height() == box.height();
    }

    /** Returns the topmost line round a cell that is not thin. */
    public static Pen pen(Tree<?> tree, int node, StyleResolver colors) {
        StyleColumns.Shade shade = tree.get(StyleColumns.SHADE, node);
        if (shade != null) {
            return Pen.solid(colors.theme().of(shade.swatch()), HEAVY_LINE);
        }
        return StyleColumns.isHighlighted(tree, node)
                ? Pen.solid(colors.theme().highlight(), HEAVY_LINE)
                : border(tree, node, THIN, colors);
    }

    /** Twice the area over the perimeter: the width of a thin strip, and half that of a square or circle. */
    private static double thickness(Box box, @Nullable Curve outline) {
        double area = outline == null ? box.width() * box.height() : Contours.area(outline);
        return area > 0 ? 2 * area / (outline == null ? 2 * (box.width() + box.height()) : outline.length()) : 0;
    }

    /** Returns a key that boxes share if their sides lie in the same pixels. */
    private static long pixelsOf(Box box) {
        return DoubleStream.of(box.left(), box.top(), box.right(), box.bottom())
                .mapToLong(Math::round)
                .reduce(0, (key, side) -> key * 65_599 + side);
    }

    private static Pen border(Tree<?> tree, int node, double thickness, StyleResolver colors) {
        boolean hasOwn = tree.get(Attribute.STROKE, node) != null && !StyleColumns.isHighlighted(tree, node);
        return hasOwn ? colors.outline(node) : Pen.solid(colors.theme().paper(), thickness < THIN ? LINE / 2 : LINE);
    }

    private static void paint(int node, Box box, @Nullable Curve outline, int fill, Pen pen, Painter painter)
            throws IOException {
        if (outline == null) {
            painter.shape(node, Shape.BOX, box, fill, pen);
        } else {
            painter.cell(node, outline, fill, pen);
        }
    }

    private void paintLabels(Painter painter, StyleResolver colors) throws IOException {
        CellColors fills = colors.cells(scene);
        for (int node = 0; node < tree.size(); node++) {
            Text label = labels.label(node);
            if (label != null) {
                painter.text(node, Texts.colored(label, colors.text(node, fills.fill(node))));
            }
        }
    }
}
