package dev.espalier.picture.place;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guide;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Legend;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Puts a picture together from the inside out: the tree, then shades, tracks, legends and the heading, each clear of the last. */
public final class Composition implements Marks {
    /** In em. A picture wider than this will be shrunk to be seen whole, so what explains it grows with it. */
    private static final double WIDEST_UNSCALED = 95;

    private static final double MARGIN = 1.5;
    private static final double HEADING_SIZE = 1.5;

    /** In em of the heading: it wraps at the picture's width, but no sooner than this. */
    private static final double SHORTEST_HEADING_LINE = 25;

    private final Scene scene;
    private final LabelPlacer labels;
    private final Shades shades;
    private final TreeMarks treeMarks;
    private final Map<Layer, Marks> surroundings = new EnumMap<>(Layer.class);
    private final Map<Layer, Marks> between = new EnumMap<>(Layer.class);
    private final List<LegendSpec> ownKeys = new ArrayList<>();
    private final int leftOut;
    private Box taken;

    /** Places all marks of a drawing, whose tree is given with the look of its file taken up. */
    public Composition(Drawing<?> drawing, Tree<?> tree, Options style, Consumer<String> notes) {
        this(Zoom.roomiest(drawing, tree, style, Limits.NONE), style, notes);
    }

    Composition(LabelPlacer roomy, Options style, Consumer<String> notes) {
        Tree<?> tree = roomy.scene().tree;
        Drawing<?> drawing = roomy.scene().drawing;
        SupportPlacer support = tree.has(StyleColumns.SUPPORT) ? SupportPlacer.of(roomy, style, notes) : null;
        labels = support == null ? roomy : support.labels;
        if (support == null
                && (style.isSet(Style.MIN_SUPPORT)
                        || style.get(Style.SUPPORT) == SupportMarks.TEXT
                        || style.get(Style.SUPPORT) == SupportMarks.DOTS)) {
            notes.accept("the tree has no support values to show");
        }
        scene = labels.scene();
        LegendsAndTracks outfit = LegendsAndTracks.of(tree);
        List<Rim> rims = !outfit.hasTracks() && !tree.has(StyleColumns.SHADE) && !tree.has(Attribute.FOLD)
                ? List.of()
                : Rim.of(scene);
        shades = new Shades(labels, rims);
        leftOut = labels.leftOut();
        if (leftOut > 0) {
            notes.accept("left out " + leftOut + (leftOut == 1 ? " label" : " labels") + " for want of room; "
                    + (scene.limits.isPage() && !style.get(Style.PAGES)
                            ? "--pages keeps all, and --root or --max-depth make room"
                            : "larger gaps, --root or --max-depth make more"));
        }
        if (support != null) {
            between.put(Layer.SUPPORT, support);
            support.legend().ifPresent(ownKeys::add);
        }
        addOptionalMarks(rims, notes);
        Box bare = new TreeMarks(labels, 0, between).bounds();
        double scale = asideScale(bare);
        double trackScale = tree.rootCount() > 1 || scene.hasRows() ? 1 : scale;
        boolean ringed =
                !rims.isEmpty() && outfit.hasTracks() && drawing.layout().tracks() == Tracks.RINGS;
        List<TrackBand> bands = rims.stream()
                .filter(rim -> outfit.hasTracks())
                .map(rim -> new TrackBand(
                        labels, rim, shades.reach(rim), trackScale, !ringed && rim.leaves[0] < tree.subtreeEnd(0)))
                .toList();

        double barDrop = ringed && tree.rootCount() == 1 ? barDrop(bands.get(0)) : 0;
        treeMarks = new TreeMarks(labels, barDrop, between);
        taken = Extent.of(barDrop == 0 ? bare : treeMarks.bounds(), shades);
        if (!bands.isEmpty()) {
            add(Layer.TRACKS, painter -> {
                for (TrackBand band : bands) {
                    band.paint(painter);
                }
            });
        } else if (outfit.hasTracks()) {
            notes.accept("the tracks are left out, as this " + drawing.layout().id()
                    + " drawing has no even row of leaves; use -l dendrogram");
        }
        List<LegendSpec> keys = keys(outfit, !bands.isEmpty(), ringed);
        keys.addAll(ownKeys);
        if (!keys.isEmpty() && style.get(Style.LEGEND) == Legend.ON) {
            add(Layer.LEGEND, new Legends(scene, keys, taken, scale, trackScale));
        }
        addHeading(style.get(Style.HEADING), HEADING_SIZE * scale * scene.em);
    }

    private double asideScale(Box bare) {
        return scene.limits.isPage()
                ? scene.limits.asideScale()
                : Math.max(
                        1,
                        Math.min(bare.width(), Math.sqrt(bare.width() * bare.height())) / (WIDEST_UNSCALED * scene.em));
    }

    private void addOptionalMarks(List<Rim> rims, Consumer<String> notes) {
        if (scene.tree.has(StyleColumns.INTERVAL)) {
            IntervalBars bars = new IntervalBars(scene, notes);
            between.put(Layer.INTERVALS, bars);
            bars.legend().ifPresent(ownKeys::add);
        }
        if (scene.tree.has(Attribute.CROSS_LINKS)) {
            between.put(Layer.CROSS_LINKS, new CrossLinks(labels, notes));
        }
        Folds folds = scene.tree.has(Attribute.FOLD) ? new Folds(scene, rims) : null;
        if (folds != null && !folds.isEmpty()) {
            between.put(Layer.FOLDS, folds);
        }
    }

    /** A round layout puts its scale bar or axis just outside its labels, where rings may reach. */
    private double barDrop(TrackBand band) {
        Point center = scene.center(0);
        return new GuideMarks(scene, 0)
                .rulers().stream()
                        .map(Guide::curve)
                        .filter(bar -> Math.min(center.distanceTo(bar.start()), center.distanceTo(bar.end()))
                                < band.end() + 3 * scene.em)
                        .mapToDouble(bar -> center.y()
                                + band.end()
                                + scene.em
                                - Math.min(bar.start().y(), bar.end().y()))
                        .max()
                        .orElse(0);
    }

    /** Rings have no end to write a title at, so the legend names them. */
    private List<LegendSpec> keys(LegendsAndTracks outfit, boolean tracked, boolean ringed) {
        List<LegendSpec> keys = new ArrayList<>(outfit.legends());
        keys.addAll(tracked ? outfit.tracks(scene.drawing.traits()).legends() : List.of());
        if (ringed && outfit.tracks(scene.drawing.traits()).columns().size() > 1) {
            keys.add(new LegendSpec(
                    "Rings, from the inside",
                    LegendSpec.Kind.WORDS,
                    outfit.tracks(scene.drawing.traits()).columns().stream()
                            .map(track -> new LegendSpec.Entry(track.title(), null, 0))
                            .toList(),
                    List.of()));
        }
        return keys;
    }

    private void addHeading(String heading, double size) {
        TextBlock block = TextBlock.wrap(
                StyledText.of(heading, Face.BOLD), Math.max(SHORTEST_HEADING_LINE, taken.width() / size));
        if (!block.lines().isEmpty()) {
            boolean rightToLeft = block.lines().get(0).rightToLeft();
            Point at = new Point(
                    rightToLeft ? taken.right() : taken.left(), taken.top() - (block.heightInEm() / 2 + 0.8) * size);
            Text text = block.at(
                    at,
                    rightToLeft ? Text.Anchor.RIGHT : Text.Anchor.LEFT,
                    size,
                    palette().ink());
            add(Layer.HEADING, painter -> painter.text(Painter.NO_NODE, text));
        }
    }

    private void add(Layer layer, Marks marks) {
        surroundings.put(layer, marks);
        taken = Extent.of(taken, marks);
    }

    /** Returns the box round all marks, with a margin and whole-number sides. */
    public Box bounds() {
        Box box = taken.grown(MARGIN * scene.em);
        return new Box(
                Math.floor(box.left()), Math.floor(box.top()), Math.ceil(box.width() + 1), Math.ceil(box.height() + 1));
    }

    /** Returns the box round all marks. */
    public Box taken() {
        return taken;
    }

    /** Returns how many labels found no room. */
    public int leftOut() {
        return leftOut;
    }

    /** Returns the theme's colours. */
    public Palette palette() {
        return scene.inks.palette();
    }

    /** Returns the node whose mark or label is nearest a point and within some reach of it, or {@link Tree#NONE}. */
    public int nodeAt(Point point, double reach) {
        TiltedBox at = TiltedBox.of(Box.around(point.x(), point.y(), 0, 0));
        int nearest = Tree.NONE;
        double least = reach;
        for (int node = 0; node < scene.tree.size(); node++) {
            Text label = labels.label(node);
            double distance = Math.min(
                    TiltedBox.of(scene.mark(node)).separation(at),
                    label == null ? reach : label.room().separation(at));
            if (distance < least) {
                nearest = node;
                least = distance;
            }
        }
        return nearest;
    }

    /** Returns the box of a node's outline or dot. */
    public Box mark(int node) {
        return scene.mark(node);
    }

    @Override
    public void paint(Painter target) throws IOException {
        Painter painter = scene.isMoving() ? new FadingPainter(target, scene.tree, palette()) : target;
        if (!shades.isEmpty()) {
            painter.begin(Layer.SHADES);
            shades.paint(painter);
        }
        treeMarks.paint(painter);
        for (Map.Entry<Layer, Marks> layer : surroundings.entrySet()) {
            painter.begin(layer.getKey());
            layer.getValue().paint(painter);
        }
    }
}
