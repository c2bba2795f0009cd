package dev.espalier.render.svg.picture;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.style.Style;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A drawing with its colours chosen and its labels placed. Every output format paints the same one. */
public final class Picture {
    /** The radius of a round box's corners. */
    public static final double CORNER = 4;

    private static final int MOST_NODES_ZOOMED = 3000;
    private static final double LARGEST_ZOOMED_SIDE = 6000;
    private static final double ZOOM_AGAINST_LEADERS = 2.5;
    private static final double ZOOM_STEP = 1.2;

    private final Scene scene;
    private final LabelPlacer labels;
    private final String title;
    private final Box bounds;

    private Picture(Scene scene, LabelPlacer labels, String title) {
        this.scene = scene;
        this.labels = labels;
        this.title = title;
        bounds = measure();
    }

    /** Prepares a drawing. A small one that is too tight for its labels is spread out, if that makes room for all. */
    public static Picture of(Drawing<?> drawing, Options options, Consumer<String> notes) {
        Tree<?> tree = drawing.tree();
        Inks inks = new Inks(tree, options);
        double em = options.get(Style.FONT_SIZE);
        double zoom = drawing.options().get(Layout.POINTS) ? pixelsPerUnit(drawing, em) : 1;
        LabelPlacer labels = roomiest(drawing, inks, em, zoom);
        if (labels.leftOut() > 0) {
            notes.accept("left out " + labels.leftOut() + (labels.leftOut() == 1 ? " label" : " labels")
                    + " for want of room; larger gaps, --root or --max-depth make more");
        }
        String title =
                options.isSet(Style.TITLE) ? options.get(Style.TITLE) : tree.rootCount() == 1 ? tree.label(0) : "";
        title = TextBlock.clean(title.replace('\n', ' '));
        return new Picture(labels.scene(), labels, title.isEmpty() ? "Tree of " + tree.size() + " nodes" : title);
    }

    /** Zooms in steps until every label shows, and a little further if that brings labels back to their nodes. */
    private static LabelPlacer roomiest(Drawing<?> drawing, Inks inks, double em, double firstZoom) {
        LabelPlacer best = new LabelPlacer(new Scene(drawing, inks, em, firstZoom));
        if (drawing.tree().size() > MOST_NODES_ZOOMED) {
            return best;
        }
        // A layout that has made room for most labels is not blown up for the sake of a few more.
        boolean mostlyPlaced = drawing.guarantees().contains(Guarantee.LABELS_APART)
                && !drawing.options().get(Layout.POINTS)
                && !drawing.tree().has(Attribute.EDGE_LABEL);
        double greatest = Math.min(firstZoom * (mostlyPlaced ? 1.5 : 50), LARGEST_ZOOMED_SIDE / side(drawing));
        double enough = best.isCrowded() ? greatest : Math.min(greatest, firstZoom * ZOOM_AGAINST_LEADERS);
        for (double zoom = firstZoom * ZOOM_STEP;
                zoom <= enough && (best.isCrowded() || !best.leaders().isEmpty());
                zoom *= ZOOM_STEP) {
            LabelPlacer wider = new LabelPlacer(new Scene(drawing, inks, em, zoom));
            if (!wider.isCrowded()
                    && (best.isCrowded()
                            || wider.leaders().size() < best.leaders().size())) {
                enough = Math.min(enough, zoom * ZOOM_AGAINST_LEADERS);
                best = wider;
            }
        }
        return best;
    }

    private static double side(Drawing<?> drawing) {
        return Math.max(1, Math.max(drawing.bounds().width(), drawing.bounds().height()));
    }

    private static double pixelsPerUnit(Drawing<?> drawing, double em) {
        return Math.max(0.7 * em, Math.min(4 * em, 80 * em / side(drawing)));
    }

    /** Returns the text of a scale bar, on its far side from the tree. */
    static Text caption(Scene scene, Guide bar) {
        Arc line = scene.zoomed(bar.curve()).piece(0);
        Point middle = line.pointAt(0.5);
        boolean level = Math.abs(Math.cos(line.directionAt(0))) > 0.5;
        return new Text(
                TextBlock.wrap(bar.text(), LabelPlacer.WRAP),
                level ? middle.toward(Math.PI / 2, scene.em) : middle.toward(0, scene.em / 2),
                0,
                level ? Text.Anchor.MIDDLE : Text.Anchor.START,
                LabelPlacer.EDGE_FONT * scene.em,
                scene.inks.palette().ink());
    }

    /** Returns the part of the plane to show, with a margin and whole-number sides. */
    public Box bounds() {
        return bounds;
    }

    /** Returns a line of text that names the picture. */
    public String title() {
        return title;
    }

    /** Returns the theme's colours. */
    public Palette palette() {
        return scene.inks.palette();
    }

    /** Returns the usual font size. */
    public double fontSize() {
        return scene.em;
    }

    /** Returns the tree that is shown. */
    public Tree<?> tree() {
        return scene.tree;
    }

    /** Returns the centre of a node's mark. */
    public Point center(int node) {
        return scene.mark(node).center();
    }

    /** Paints everything but the background, each layer in preorder. */
    public void paint(Painter painter) throws IOException {
        Tree<?> tree = scene.tree;
        List<Guide> guides = scene.drawing.guides();
        painter.begin(Painter.Layer.GUIDES);
        paintGuides(guides, painter);
        painter.begin(Painter.Layer.EDGES);
        for (int node = 0; node < tree.size(); node++) {
            if (tree.parent(node) != Tree.NONE && !"none".equals(tree.get(Attribute.EDGE_COLOR, node))) {
                painter.stroke(node, scene.edge(node), scene.inks.edge(node));
            }
        }
        painter.begin(Painter.Layer.NODES);
        for (int node = 0; node < tree.size(); node++) {
            paintNode(node, painter);
        }
        painter.begin(Painter.Layer.EDGE_LABELS);
        for (Guide guide : guides) {
            if (guide.kind() == Guide.Kind.SCALE_BAR) {
                painter.text(Painter.NO_NODE, caption(scene, guide), false);
            }
        }
        for (Map.Entry<Integer, Text> label : labels.edgeLabels().entrySet()) {
            Box room = label.getValue().room().bounds();
            Curve.Builder patch = Curve.from(room.left(), room.top()).lineTo(room.right(), room.top());
            painter.fill(
                    patch.lineTo(room.right(), room.bottom())
                            .lineTo(room.left(), room.bottom())
                            .build(),
                    palette().paper());
            painter.text(label.getKey(), label.getValue(), false);
        }
        painter.begin(Painter.Layer.LABELS);
        for (int node = 0; node < tree.size(); node++) {
            Text label = labels.label(node);
            if (label != null) {
                boolean outside = tree.labelWidth(node) > 0 || tree.width(node) == 0;
                painter.text(node, label, outside && !tree.isLeaf(node));
            }
        }
    }

    private void paintGuides(List<Guide> guides, Painter painter) throws IOException {
        Palette palette = palette();
        int regions = 0;
        int faint = Colors.mix(palette.paper(), palette.line(), 0.3);
        for (Guide guide : guides) {
            Curve curve = scene.zoomed(guide.curve());
            switch (guide.kind()) {
                case REGION -> painter.fill(curve, Colors.mix(palette.paper(), palette.accent(regions++), 0.14));
                case LINE -> painter.stroke(Painter.NO_NODE, curve, faint);
                case SCALE_BAR -> painter.stroke(Painter.NO_NODE, withTicks(curve.piece(0)), palette.ink());
            }
        }
        for (Curve leader : labels.leaders()) {
            painter.stroke(Painter.NO_NODE, leader, faint);
        }
    }

    private Curve withTicks(Arc bar) {
        double across = bar.directionAt(0) - Math.PI / 2;
        Point first = bar.start().toward(across, scene.em / 3);
        Point last = bar.end().toward(across, scene.em / 3);
        return Curve.from(first.x(), first.y())
                .lineTo(bar.start().x(), bar.start().y())
                .lineTo(bar.end().x(), bar.end().y())
                .lineTo(last.x(), last.y())
                .build();
    }

    private void paintNode(int node, Painter painter) throws IOException {
        if ("none".equals(scene.tree.get(Attribute.STROKE, node))
                && "none".equals(scene.tree.get(Attribute.FILL, node))) {
            return;
        }
        Shape shape = Looks.shape(scene.tree, node);
        Box mark = scene.mark(node);
        boolean folded = scene.tree.get(Attribute.FOLDED, node) != null;
        if (shape == Shape.DOT && folded) {
            painter.shape(node, shape, mark, palette().paper(), scene.inks.dot(node));
        } else if (shape == Shape.DOT) {
            painter.shape(node, shape, mark, scene.inks.dot(node), Colors.NONE);
        } else if (shape != Shape.TEXT) {
            if (folded) {
                Box behind = new Box(mark.left() + 2.5, mark.top() + 2.5, mark.width(), mark.height());
                painter.shape(node, shape, behind, scene.inks.fill(node), scene.inks.outline(node));
            }
            painter.shape(node, shape, mark, scene.inks.fill(node), scene.inks.outline(node));
        }
    }

    private Box measure() {
        Bounds all = new Bounds();
        Box laidOut = scene.drawing.bounds();
        scene.zoomed(Curve.segment(laidOut.left(), laidOut.top(), laidOut.right(), laidOut.bottom()))
                .addTo(all);
        labels.floatingLabels().forEach(label -> all.add(label.room().bounds()));
        labels.edgeLabels().values().forEach(label -> all.add(label.room().bounds()));
        for (Guide guide : scene.drawing.guides()) {
            if (guide.kind() == Guide.Kind.SCALE_BAR) {
                all.add(caption(scene, guide).room().bounds());
            }
        }
        Box box = all.box().grown(1.5 * scene.em);
        return new Box(
                Math.floor(box.left()), Math.floor(box.top()), Math.ceil(box.width() + 1), Math.ceil(box.height() + 1));
    }
}
