package dev.espalier.picture.fit;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what the user left open so that the text on a page is largest. Every way is laid out with tight gaps, the
 * most promising are composed in full, and the gaps of the best then open as far as that costs no size.
 */
public final class PageSearch<N> {
    /** What a drawing shows that another must not lose. */
    private static final Set<Guarantee> TELLING =
            Set.of(Guarantee.FAITHFUL_DEPTHS, Guarantee.FAITHFUL_LENGTHS, Guarantee.ALIGNED_LEAVES);

    private static final int MOST_WAYS_WRAPPED = 4;
    private static final int MOST_WAYS_COMPOSED = 8;
    private static final double TIGHT = 0.5;
    private static final int HALVINGS = 5;
    /** A way that leaves out a label counts as if its text were this much smaller, and smaller again for each. */
    private static final double LOSING_LABELS = 0.75;

    private final Request<N> request;
    private final Map<Layout, Options> offers;
    private final Tree<N> tree;
    private final PageRoom room;
    private final LayoutRunner runner;
    private final Layout first;

    PageSearch(Request<N> request, PageRoom room, LayoutRunner runner) {
        this.request = request;
        this.room = room;
        this.runner = runner;
        offers = request.offers();
        tree = request.tree();
        first = request.preferred();
    }

    /** Returns the best drawing. */
    Attempt<N> best() {
        boolean hopeless = !room.isSeveral() && (Scene.isLarge(tree) || tree.size() > room.capacity());
        Attempt<N> best = hopeless ? null : best(tryAll());
        if (best == null) {
            return dense();
        }
        if (!room.isSeveral()
                && (Candidate.canTurn(
                                best.candidate().layout(), best.candidate().options())
                        || hasRows(best.candidate().layout()))) {
            best = opened(opened(best, Layout.LEVEL_GAP), Layout.GAP);
        }
        return best;
    }

    private static boolean hasRows(Layout layout) {
        return layout.traits(Options.DEFAULTS).growth() == Traits.Growth.IN_ROWS;
    }

    private boolean keepsTracks(Layout layout) {
        return layout.traits(request.given(layout)).leaves() != Traits.Leaves.SCATTERED
                || !LegendsAndTracks.of(tree).hasTracks();
    }

    private List<Candidate> trials(Layout layout) {
        List<Candidate> trials = Candidate.of(layout, request.given(layout), tree, layout.equals(first));
        if (!room.isSeveral()) {
            return trials;
        }
        // Pages are read downward, and right angles are easiest to follow over their borders.
        Candidate usual = trials.get(0);
        if (!Candidate.canTurn(layout, usual.options())) {
            return layout.equals(first) || hasRows(layout) ? List.of(usual) : List.of();
        }
        Options options = request.given(layout).withDefault(Layout.DIRECTION, Direction.RIGHT);
        options =
                layout.options().contains(Layout.EDGES) ? options.withDefault(Layout.EDGES, EdgeStyle.ELBOW) : options;
        return List.of(new Candidate(layout, options, 0, usual.penalty()));
    }

    private List<Attempt<N>> tryAll() {
        List<Candidate> trials = offers.keySet().stream()
                .filter(layout -> layout.equals(first) || keepsTracks(layout))
                .flatMap(layout -> trials(layout).stream())
                .toList();
        Attempt<N> usual = tight(trials.get(0));
        List<Attempt<N>> tried = new ArrayList<>(List.of(usual));
        if (hope(usual) >= room.ampleScale() && Scene.isLarge(tree)) {
            return tried;
        }
        trials.stream().skip(1).forEach(trial -> addIfSound(trial, usual, tried));
        if (!request.style().isSet(Style.WRAP) && !room.isSeveral()) {
            double longest = IntStream.range(0, tree.size())
                    .mapToDouble(node -> TextBlock.wrap(Captions.caption(tree, node), Double.MAX_VALUE)
                            .widthInEm())
                    .max()
                    .orElseThrow();
            byHope(tried).stream()
                    .limit(MOST_WAYS_WRAPPED)
                    .flatMap(way -> way.candidate().wrapped(longest))
                    .forEach(trial -> addIfSound(trial, usual, tried));
        }
        return byHope(tried);
    }

    private void addIfSound(Candidate trial, Attempt<N> usual, List<Attempt<N>> tried) {
        try {
            Attempt<N> way = tight(trial);
            // Aligned leaves say something only in a phylogeny or a sentence.
            boolean plain = tree.property(Attribute.GENRE) == null;
            if (TELLING.stream()
                    .allMatch(telling -> way.drawing().guarantees().contains(telling)
                            || !usual.drawing().guarantees().contains(telling)
                            || (plain && telling == Guarantee.ALIGNED_LEAVES))) {
                tried.add(way);
            }
        } catch (InputException unsuitable) {
            // The user did not ask for this way, so its refusal is no error.
        }
    }

    private List<Attempt<N>> byHope(List<Attempt<N>> tried) {
        return tried.stream()
                .sorted(Comparator.comparingDouble(way -> -hope(way)))
                .toList();
    }

    /** Composing adds to a drawing, so no way scores more than this. */
    private double hope(Attempt<N> way) {
        return Math.min(room.ampleScale(), room.scaleFor(way.drawing().bounds()))
                / way.candidate().penalty();
    }

    private Attempt<N> tight(Candidate trial) {
        SizedTree<N> setting = trial.measure(request);
        Options gaps = Options.DEFAULTS;
        for (Option<Double> gap : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            if (trial.layout().options().contains(gap) && !trial.options().isSet(gap) && !room.isSeveral()) {
                // The text on edges needs the gaps that it has, and so do indents and the stems between frames.
                boolean kept = Captions.hasEdgeText(tree)
                        || (gap.equals(Layout.GAP)
                                ? trial.layout().labels() == Labels.INSIDE
                                : hasRows(trial.layout()));
                gaps = gaps.with(gap, rounded(setting.options().get(gap) * (kept ? 1 : TIGHT)));
            }
        }
        return Attempt.of(trial, setting, gaps, runner);
    }

    private static double rounded(double gap) {
        return Math.max(0.1, Math.ceil(10 * gap - 1e-6) / 10);
    }

    private @Nullable FittedFigure compose(Attempt<N> way) {
        return FittedFigure.withAllLabels(way.drawing(), way.drawing().tree(), request.style(), room);
    }

    private @Nullable Attempt<N> best(List<Attempt<N>> byHope) {
        if (room.isSeveral()) {
            return byHope.get(0);
        }
        Attempt<N> best = null;
        double bestScore = 0;
        int composed = 0;
        for (Attempt<N> way : byHope) {
            FittedFigure fitted =
                    hope(way) > bestScore && (best == null || composed++ < MOST_WAYS_COMPOSED) ? compose(way) : null;
            if (fitted != null) {
                int lost = fitted.composition().leftOut();
                double kept =
                        lost == 0 ? 1 : LOSING_LABELS * Math.pow(Math.max(0.01, 1 - (double) lost / tree.size()), 4);
                double score = kept
                        * Math.min(room.ampleScale(), fitted.scale())
                        / way.candidate().penalty();
                best = score > bestScore ? way : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return best;
    }

    /** Widens a gap into the room that the page has to spare. */
    private Attempt<N> opened(Attempt<N> tight, Option<Double> gap) {
        FittedFigure before = tight.gaps().isSet(gap) ? compose(tight) : null;
        if (before == null) {
            return tight;
        }
        double usual = tight.sized().options().get(gap);
        double em = request.style().get(Style.FONT_SIZE);
        boolean rows = hasRows(tight.candidate().layout());
        double fitting = tight.gaps().get(gap);
        double tooWide =
                Math.min(1e6, gap.equals(Layout.GAP) ? usual + (rows ? em / 2 : em) : usual * (rows ? 1.5 : 3));
        Attempt<N> best = tight;
        for (int i = 0; i <= HALVINGS && fitting < tooWide; i++) {
            double width = i == 0 ? tooWide : (fitting + tooWide) / 2;
            Attempt<N> wider = tight.withGap(gap, rounded(width), runner);
            FittedFigure after = compose(wider);
            if (after != null
                    && after.scale() >= before.scale() * 0.998
                    && after.composition().leftOut() <= before.composition().leftOut()) {
                best = wider;
                fitting = width;
            } else {
                tooWide = width;
            }
        }
        return best;
    }

    /** No way has room for the labels, so the tree's shape is what counts. Rows show little of that. */
    private Attempt<N> dense() {
        Layout layout = offers.keySet().stream()
                .filter(other -> !hasRows(other) && keepsTracks(other))
                .findFirst()
                .orElse(first);
        List<Candidate> trials = trials(layout);
        Candidate usual = trials.get(0);
        if (Candidate.canTurn(layout, usual.options())) {
            Direction level = Objects.requireNonNullElse(tree.get(Attribute.DIRECTION, 0), Direction.RIGHT);
            Options options = usual.options()
                    .with(request.given(layout)
                            .withDefault(Layout.DIRECTION, level == Direction.BOTH ? Direction.RIGHT : level));
            trials = List.of(new Candidate(layout, options, 0, 1));
        }
        return trials.stream()
                .limit(hasRows(layout) ? 1 : trials.size())
                .map(trial -> Attempt.of(trial, trial.measure(request), Options.DEFAULTS, runner))
                .max(Comparator.comparingDouble(this::hope))
                .orElseThrow();
    }
}
