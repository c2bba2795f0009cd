package dev.espalier.picture.layer;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import dev.espalier.model.text.Ticks;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.SupportPlacer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The support of a phylogeny's splits: a number where there is room, and else a dot on the fork. */
public final class SupportLayer implements MarkLayer {
    /** The diameter of a dot, in em. */
    public static final double DOT = 0.6;

    /** In em: the smallest dot whose shade can still be told. */
    private static final double LEAST_DOT = 0.36;

    /** The usual thresholds of strong and of fair support, in percent. */
    private static final int STRONG = 95;

    private static final int FAIR = 70;

    private final Scene scene;
    private final SupportPlacer support;
    private final double least;
    /** Full support: 1 for probabilities, and else a power of ten from 100 up. */
    private final double full;

    /** Tells the user of any support that cannot be shown as they asked. */
    public SupportLayer(LayerContext context) {
        scene = context.scene;
        support = context.support;
        least = context.style.get(Style.MIN_SUPPORT);
        boolean present = scene.tree.has(StyleColumns.SUPPORT);
        double most = IntStream.range(0, present ? scene.tree.size() : 0)
                .mapToDouble(node -> SupportPlacer.value(scene.tree, node))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        full = most <= 1 ? 1 : Math.max(100, Math.pow(10, Math.ceil(Math.log10(most))));
        SupportMarks wanted = context.style.get(Style.SUPPORT);
        if (!present) {
            if (context.style.isSet(Style.MIN_SUPPORT) || wanted == SupportMarks.TEXT || wanted == SupportMarks.DOTS) {
                context.note("the tree has no support values to show");
            }
        } else if (wanted != SupportMarks.NONE && scene.limits.isDense()) {
            context.note("there is room only for the support of the larger clades, as dots");
        } else if (wanted != SupportMarks.NONE && support.shown().isEmpty()) {
            context.note("no support is as high as `min-support`; full support is " + SupportPlacer.spell(full)
                    + " in this tree");
        } else if (wanted == SupportMarks.TEXT && support.dots() > 0) {
            context.note(support.dots() + " of " + support.shown().size()
                    + " support values have no room as text, and are dots; a larger `gap` makes more");
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return scene.tree.has(StyleColumns.SUPPORT) ? Map.of(Layer.SUPPORT, this::paint) : Map.of();
    }

    private double darkness(int node) {
        double percent = 100 * SupportPlacer.value(scene.tree, node) / full + 1e-9;
        return percent >= STRONG ? 1 : percent >= FAIR ? 0.4 : 0;
    }

    /** Explains the kinds of dot that are used, and names the least support if one was set. */
    @Override
    public List<LegendSpec> legends() {
        Set<Double> used = support.shown().stream()
                .filter(node -> support.text(node) == null)
                .map(this::darkness)
                .collect(Collectors.toSet());
        boolean partial = least > 0 && !support.shown().isEmpty();
        if (used.isEmpty() && !partial) {
            return List.of();
        }
        String strong = SupportPlacer.spell(full * STRONG / 100);
        String fair = SupportPlacer.spell(full * FAIR / 100);
        List<LegendSpec.Entry> entries = Stream.of(
                        new LegendSpec.Entry(strong + " or more", null, 1),
                        new LegendSpec.Entry(fair + " to " + strong, null, 0.4),
                        new LegendSpec.Entry("under " + fair, null, 0))
                .filter(entry -> used.contains(entry.amount()))
                .toList();
        String title = partial ? "Support, from " + Ticks.spell(least, least) : "Support";
        return List.of(new LegendSpec(title, LegendSpec.Kind.SUPPORT, entries));
    }

    /** Dots have one size, as a second would seem to mean something. It is small enough to leave most branches in sight. */
    private double diameter() {
        double[] branches = support.shown().stream()
                .filter(node -> support.text(node) == null && scene.tree.depth(node) > 0)
                .mapToDouble(this::branch)
                .sorted()
                .toArray();
        double shortBranch = branches.length == 0 ? Double.MAX_VALUE : branches[branches.length / 4];
        return Doubles.constrainToRange(shortBranch, LEAST_DOT * scene.em, DOT * scene.em);
    }

    /** Returns the length in the picture of the branch above a node, without the bar that joins it to its siblings. */
    private double branch(int node) {
        Point parent = scene.center(scene.tree.parent(node));
        return scene.beyond(node, -scene.tree.length(node))
                .map(start -> start.distanceTo(scene.center(node)))
                .orElse(parent.distanceTo(scene.center(node)));
    }

    private void paint(Painter painter, StyleResolver colors) throws IOException {
        double diameter = diameter();
        for (int node : support.shown()) {
            Text text = support.text(node);
            if (text == null) {
                Point at = scene.mark(node).center();
                paintDot(node, Box.around(at.x(), at.y(), diameter, diameter), darkness(node), painter, colors);
            } else {
                painter.text(node, colors.inked(text));
            }
        }
    }

    /** Paints one dot, on the tree or in the legend. */
    public static void paintDot(int node, Box box, double darkness, Painter painter, StyleResolver colors)
            throws IOException {
        painter.shape(
                node,
                Shape.DOT,
                box.grown(-0.4),
                colors.support(darkness),
                colors.guide(colors.theme().ink()));
    }
}
