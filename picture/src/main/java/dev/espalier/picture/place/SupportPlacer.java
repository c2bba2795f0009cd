package dev.espalier.picture.place;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
import dev.espalier.model.text.Ticks;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows every support value that was asked for: as a number by its fork, clear of all edges, or else as a dot on it. */
final class SupportPlacer implements Marks {
    /** In em. */
    static final double DOT = 0.6;

    private static final double FONT = 0.75;
    private static final int MOST_VALUES_WRITTEN_UNASKED = 400;

    /** How far a drawing is spread for numbers: unasked, and if they were asked for. */
    private static final double USUAL_ZOOM = 1.5;

    private static final double GREATEST_ZOOM = 5;

    /** The usual thresholds of strong and of fair support, in hundredths of the whole. */
    private static final int STRONG = 95;

    private static final int FAIR = 70;

    final LabelPlacer labels;
    private final Scene scene;
    private final int[] shown;
    private final Options style;
    private final Map<Integer, Text> texts = new HashMap<>();

    /** What full support is: 1 for probabilities, and else a power of ten from 100 up. */
    private final double whole;

    private SupportPlacer(LabelPlacer labels, int[] shown, Options style) {
        this.labels = labels;
        this.shown = shown;
        this.style = style;
        scene = labels.scene();
        double most = IntStream.range(0, scene.tree.size())
                .mapToDouble(node -> value(scene.tree, node))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        whole = most <= 1 ? 1 : Math.max(100, Math.pow(10, Math.ceil(Math.log10(most))));
    }

    /** Chooses between numbers and dots. Numbers may need the drawing spread further, so the result has its own labels. */
    static SupportPlacer of(LabelPlacer labels, Options style, Consumer<String> notes) {
        Tree<?> tree = labels.scene().tree;
        SupportMarks wanted = style.get(Style.SUPPORT);
        double least = style.isSet(Style.MIN_SUPPORT) ? style.get(Style.MIN_SUPPORT) : Double.NEGATIVE_INFINITY;
        int[] shown = IntStream.range(0, wanted == SupportMarks.NONE ? 0 : tree.size())
                .filter(node -> value(tree, node) >= least && labels.scene().isBroad(node))
                .toArray();
        SupportPlacer best = new SupportPlacer(labels, shown, style);
        Limits limits = labels.scene().limits;
        if (limits.isDense() && wanted != SupportMarks.NONE) {
            notes.accept("there is room only for the support of the larger clades, as dots");
            return best;
        }
        if (shown.length == 0 && wanted != SupportMarks.NONE) {
            notes.accept(
                    "no support is as high as --min-support; full support is " + spell(best.whole) + " in this tree");
        }
        boolean asked = wanted == SupportMarks.TEXT;
        // Bars of ages lie just where the numbers would.
        boolean crowded = shown.length > MOST_VALUES_WRITTEN_UNASKED || tree.has(StyleColumns.INTERVAL);
        if (!asked && (wanted != SupportMarks.AUTO || crowded)) {
            return best;
        }
        double greatest = tree.size() > Zoom.MOST_NODES_ZOOMED ? 1 : asked ? GREATEST_ZOOM : USUAL_ZOOM;
        greatest = Math.max(1, Math.min(greatest, limits.greatestZoom() / labels.scene().zoom));
        for (double zoom = 1; zoom <= greatest && best.dots() > 0; zoom *= Zoom.ZOOM_STEP) {
            SupportPlacer tried =
                    new SupportPlacer(new LabelPlacer(labels.scene().zoomedBy(zoom), true), shown, style);
            tried.write();
            boolean better = asked ? tried.dots() < best.dots() : tried.dots() == 0;
            best = better && tried.labels.leftOut() <= labels.leftOut() ? tried : best;
        }
        if (asked && best.dots() > 0) {
            notes.accept(best.dots() + " of " + shown.length
                    + " support values have no room as text, and are dots; a larger --gap makes more");
        }
        return best;
    }

    private static double value(Tree<?> tree, int node) {
        String tests = tree.get(StyleColumns.SUPPORT, node);
        return tests == null ? Double.NaN : Numbers.parse(Support.last(tests));
    }

    int dots() {
        return shown.length - texts.size();
    }

    private void write() {
        for (int node : shown) {
            String words = Splitter.on('/')
                    .splitToStream(requireNonNull(scene.tree.get(StyleColumns.SUPPORT, node)))
                    .map(test -> test.isEmpty() ? "" : spell(Numbers.parse(test)))
                    .collect(Collectors.joining("/"));
            Text text = labels.claimClear(
                    Candidates.atFork(scene, node, TextBlock.wrap(words, TextMetrics.WRAP), scene.smallText(FONT)));
            if (text != null) {
                texts.put(node, text);
            }
        }
    }

    /** Rounds down, so that no split looks stronger than it is. */
    private static String spell(double value) {
        if (value > 0 && value < 0.01) {
            return "<0.01";
        }
        return new BigDecimal(value, MathContext.DECIMAL32)
                .setScale(value <= 1 ? 2 : 1, RoundingMode.FLOOR)
                .stripTrailingZeros()
                .toPlainString();
    }

    private double darkness(int node) {
        double hundredths = 100 * value(scene.tree, node) / whole + 1e-9;
        return hundredths >= STRONG ? 1 : hundredths >= FAIR ? 0.4 : 0;
    }

    /** Returns the legend of the dots, and of the least support if one was set. */
    Optional<LegendSpec> legend() {
        Set<Double> used = Arrays.stream(shown)
                .filter(node -> !texts.containsKey(node))
                .mapToObj(this::darkness)
                .collect(Collectors.toSet());
        double least = style.get(Style.MIN_SUPPORT);
        String strong = spell(whole * STRONG / 100);
        String fair = spell(whole * FAIR / 100);
        List<LegendSpec.Entry> entries = Stream.of(
                        new LegendSpec.Entry(strong + " or more", null, 1),
                        new LegendSpec.Entry(fair + " to " + strong, null, 0.4),
                        new LegendSpec.Entry("under " + fair, null, 0))
                .filter(entry -> used.contains(entry.amount()))
                .toList();
        boolean partial = least > 0 && shown.length > 0;
        String title = partial ? "Support, from " + Ticks.spell(least, least) : "Support";
        return entries.isEmpty() && !partial
                ? Optional.empty()
                : Optional.of(new LegendSpec(title, LegendSpec.Kind.SUPPORT, entries, List.of()));
    }

    @Override
    public void paint(Painter painter) throws IOException {
        for (int node : shown) {
            Text text = texts.get(node);
            if (text == null) {
                Point at = scene.mark(node).center();
                paintDot(
                        node,
                        Box.around(at.x(), at.y(), DOT * scene.em, DOT * scene.em),
                        darkness(node),
                        scene.inks,
                        painter);
            } else {
                painter.text(node, text);
            }
        }
    }

    static void paintDot(int node, Box box, double darkness, Inks inks, Painter painter) throws IOException {
        painter.shape(
                node,
                Shape.DOT,
                box.grown(-0.4),
                inks.support(darkness),
                inks.guide(inks.palette().ink()));
    }
}
