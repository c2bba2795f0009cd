package dev.espalier.picture.label;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds places for a phylogeny's support values as numbers by their forks, clear of all edges. Those without one are dots. */
public final class SupportPlacer {
    /** As a share of the font size. */
    private static final double FONT = 0.75;

    private static final int MOST_VALUES_WRITTEN_UNASKED = 400;
    /** How far a drawing is spread to make room for numbers: by default, and if they were asked for. */
    private static final double USUAL_ZOOM = 1.5;

    private static final double GREATEST_ZOOM = 5;

    private final LabelPlacer labels;
    private final List<Integer> shown;
    private final Map<Integer, Text> texts = new HashMap<>();

    private SupportPlacer(LabelPlacer labels, List<Integer> shown) {
        this.labels = labels;
        this.shown = shown;
    }

    /** Chooses between numbers and dots. Numbers may need the drawing spread further, so the result has its own labels. */
    public static SupportPlacer of(LabelPlacer labels, Options style) {
        Scene scene = labels.scene();
        Tree<?> tree = scene.tree;
        SupportMarks wanted = style.get(Style.SUPPORT);
        double least = style.isSet(Style.MIN_SUPPORT) ? style.get(Style.MIN_SUPPORT) : Double.NEGATIVE_INFINITY;
        List<Integer> shown = IntStream.range(
                        0,
                        tree.has(StyleColumns.SUPPORT) && wanted != SupportMarks.NONE && !scene.traits.hasCells()
                                ? tree.size()
                                : 0)
                .filter(node -> value(tree, node) >= least && scene.hasRoomForMark(node))
                .boxed()
                .toList();
        SupportPlacer best = new SupportPlacer(labels, shown);
        boolean asked = wanted == SupportMarks.TEXT;
        // The bars of intervals lie just where the numbers would.
        boolean crowded = shown.size() > MOST_VALUES_WRITTEN_UNASKED || tree.has(StyleColumns.INTERVAL);
        if (scene.limits.isDense() || !(asked || (wanted == SupportMarks.AUTO && !crowded))) {
            return best;
        }
        double greatest = Math.min(asked ? GREATEST_ZOOM : USUAL_ZOOM, scene.limits.greatestZoom() / scene.zoom);
        greatest = tree.size() > Zoom.MOST_NODES_ZOOMED ? 1 : Math.max(1, greatest);
        for (double zoom = 1; zoom <= greatest && best.dots() > 0; zoom *= Zoom.STEP) {
            SupportPlacer tried = new SupportPlacer(new LabelPlacer(scene.zoomedBy(zoom), true), shown);
            shown.forEach(tried::place);
            boolean better = asked ? tried.dots() < best.dots() : tried.dots() == 0;
            best = better && tried.labels.leftOut() <= labels.leftOut() ? tried : best;
        }
        return best;
    }

    /** Returns the support of the edge above a node, by the last of its tests; NaN if it has none. */
    public static double value(Tree<?> tree, int node) {
        String tests = tree.get(StyleColumns.SUPPORT, node);
        return tests == null ? Double.NaN : Numbers.parse(Support.last(tests));
    }

    /** Writes a value, rounded down so that no split looks stronger than it is. */
    public static String spell(double value) {
        if (value > 0 && value < 0.01) {
            return "<0.01";
        }
        return new BigDecimal(value, MathContext.DECIMAL32)
                .setScale(value <= 1 ? 2 : 1, RoundingMode.FLOOR)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void place(int node) {
        Scene scene = labels.scene();
        String words = Splitter.on('/')
                .splitToStream(requireNonNull(scene.tree.get(StyleColumns.SUPPORT, node)))
                .map(test -> test.isEmpty() ? "" : spell(Numbers.parse(test)))
                .collect(Collectors.joining("/"));
        TextBlock block = TextBlock.wrap(words, TextMetrics.WRAP);
        Text text = labels.claimClear(LabelPlaces.atFork(scene, node, block, scene.smallText(FONT)));
        if (text != null) {
            texts.put(node, text);
        }
    }

    /** Returns all other labels, at the zoom that suits these. */
    public LabelPlacer labels() {
        return labels;
    }

    /** Returns the nodes whose support is shown. */
    public List<Integer> shown() {
        return shown;
    }

    /** Returns a node's number, or null if its support is a dot. */
    public @Nullable Text text(int node) {
        return texts.get(node);
    }

    /** Counts the values that are dots. */
    public int dots() {
        return shown.size() - texts.size();
    }
}
