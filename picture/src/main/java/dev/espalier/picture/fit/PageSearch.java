package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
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
    /** However large the page, a tree with more nodes is drawn in few ways. */
    private static final int MOST_NODES_SEARCHED = 20_000;

    private static final int MOST_WAYS_WRAPPED = 4;
    private static final int MOST_WAYS_COMPOSED = 8;
    private static final double TIGHT = 0.5;
    private static final int HALVINGS = 5;
    /** A way that leaves out a label counts as if its text were this much smaller, and smaller again for each. */
    private static final double LOSING_LABELS = 0.75;

    private final Map<Layout, Options> offers;
    private final Tree<N> tree;
    private final PageRoom room;
    private final Layout first;

    /** The first offer is the usual way to draw the tree, which carries its style. */
    public PageSearch(Map<Layout, Options> offers, Tree<N> tree, PageRoom room) {
        this.offers = offers;
        this.tree = tree;
        this.room = room;
        first = offers.keySet().iterator().next();
    }

    /** Returns the best drawing. */
    public Drawing<N> draw() {
        boolean hopeless =
                tree.size() > (room.isSeveral() ? Integer.MAX_VALUE : Math.min(MOST_NODES_SEARCHED, room.capacity()));
        Tried<N> best = hopeless ? null : best(tryAll());
        if (best == null) {
            return dense();
        }
        if (!room.isSeveral()
                && (Setting.turns(best.trial.layout(), best.trial.options())
                        || best.trial.layout().tracks() == Tracks.ROWS)) {
            best = opened(opened(best, Layout.LEVEL_GAP), Layout.GAP);
        }
        return best.drawing;
    }

    private Options given(Layout layout) {
        return requireNonNull(offers.get(layout));
    }

    private boolean keepsTracks(Layout layout) {
        return layout.tracks() != Tracks.NONE || !LegendsAndTracks.of(tree).hasTracks();
    }

    private List<Candidate> trials(Layout layout) {
        List<Candidate> trials = Candidate.of(layout, given(layout), tree, layout.equals(first));
        if (!room.isSeveral()) {
            return trials;
        }
        // Pages are read downward, and right angles are easiest to follow over their borders.
        Candidate usual = trials.get(0);
        if (!Setting.turns(layout, usual.options())) {
            return layout.equals(first) || layout.tracks() == Tracks.ROWS ? List.of(usual) : List.of();
        }
        Options options = given(layout).withDefault(Layout.DIRECTION, Direction.RIGHT);
        options =
                layout.options().contains(Layout.EDGES) ? options.withDefault(Layout.EDGES, EdgeStyle.ELBOW) : options;
        return List.of(new Candidate(layout, options, 0, usual.handicap()));
    }

    private List<Tried<N>> tryAll() {
        List<Candidate> trials = offers.keySet().stream()
                .filter(layout -> layout.equals(first) || keepsTracks(layout))
                .flatMap(layout -> trials(layout).stream())
                .toList();
        Tried<N> usual = tight(trials.get(0));
        List<Tried<N>> tried = new ArrayList<>(List.of(usual));
        if (hope(usual) >= room.ampleScale() && tree.size() > MOST_NODES_SEARCHED) {
            return tried;
        }
        trials.stream().skip(1).forEach(trial -> addIfSound(trial, usual, tried));
        if (!StyleColumns.style(tree).isSet(Style.WRAP) && !room.isSeveral()) {
            double longest = IntStream.range(0, tree.size())
                    .mapToDouble(node -> TextBlock.wrap(Captions.caption(tree, node), Double.MAX_VALUE)
                            .widthInEm())
                    .max()
                    .orElseThrow();
            byHope(tried).stream()
                    .limit(MOST_WAYS_WRAPPED)
                    .flatMap(way -> way.trial.wrapped(longest))
                    .forEach(trial -> addIfSound(trial, usual, tried));
        }
        return byHope(tried);
    }

    private void addIfSound(Candidate trial, Tried<N> usual, List<Tried<N>> tried) {
        try {
            Tried<N> way = tight(trial);
            // Aligned leaves say something only in a phylogeny or a sentence.
            boolean plain = tree.property(Attribute.GENRE) == null;
            if (TELLING.stream()
                    .allMatch(telling -> way.drawing.guarantees().contains(telling)
                            || !usual.drawing.guarantees().contains(telling)
                            || (plain && telling == Guarantee.ALIGNED_LEAVES))) {
                tried.add(way);
            }
        } catch (InputException unsuitable) {
            // The user did not ask for this way, so its refusal is no error.
        }
    }

    private List<Tried<N>> byHope(List<Tried<N>> tried) {
        return tried.stream()
                .sorted(Comparator.comparingDouble(way -> -hope(way)))
                .toList();
    }

    /** Composing adds to a drawing, so no way scores more than this. */
    private double hope(Tried<N> way) {
        return Math.min(room.ampleScale(), room.scaleFor(way.drawing.bounds())) / way.trial.handicap();
    }

    private Tried<N> tight(Candidate trial) {
        Setting<N> setting = trial.set(tree);
        Options gaps = Options.DEFAULTS;
        for (Option<Double> gap : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            if (trial.layout().options().contains(gap) && !trial.options().isSet(gap) && !room.isSeveral()) {
                // The text on edges needs the gaps that it has, and so do indents and the stems between frames.
                boolean kept = Captions.hasEdgeText(tree)
                        || (gap.equals(Layout.GAP)
                                ? trial.layout().labels() == Labels.INSIDE
                                : trial.layout().tracks() == Tracks.ROWS);
                gaps = gaps.with(gap, rounded(setting.options().get(gap) * (kept ? 1 : TIGHT)));
            }
        }
        return draw(trial, setting, gaps);
    }

    private static double rounded(double gap) {
        return Math.max(0.1, Math.ceil(10 * gap - 1e-6) / 10);
    }

    private Tried<N> draw(Candidate trial, Setting<N> setting, Options gaps) {
        return new Tried<>(
                trial, setting, gaps, setting.draw(gaps, trial.flags(given(trial.layout()), gaps, offers.size() > 1)));
    }

    private @Nullable FittedFigure compose(Tried<N> way) {
        return FittedFigure.whole(way.drawing, way.drawing.tree(), StyleColumns.style(way.drawing.tree()), room);
    }

    private @Nullable Tried<N> best(List<Tried<N>> byHope) {
        if (room.isSeveral()) {
            return byHope.get(0);
        }
        Tried<N> best = null;
        double bestScore = 0;
        int composed = 0;
        for (Tried<N> way : byHope) {
            FittedFigure fitted =
                    hope(way) > bestScore && (best == null || composed++ < MOST_WAYS_COMPOSED) ? compose(way) : null;
            if (fitted != null) {
                int lost = fitted.composition().leftOut();
                double kept =
                        lost == 0 ? 1 : LOSING_LABELS * Math.pow(Math.max(0.01, 1 - (double) lost / tree.size()), 4);
                double score = kept * Math.min(room.ampleScale(), fitted.scale()) / way.trial.handicap();
                best = score > bestScore ? way : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return best;
    }

    /** Widens a gap into the room that the page has to spare. */
    private Tried<N> opened(Tried<N> tight, Option<Double> gap) {
        FittedFigure before = tight.gaps.isSet(gap) ? compose(tight) : null;
        if (before == null) {
            return tight;
        }
        double usual = tight.setting.options().get(gap);
        double em = StyleColumns.style(tree).get(Style.FONT_SIZE);
        boolean rows = tight.trial.layout().tracks() == Tracks.ROWS;
        double fitting = tight.gaps.get(gap);
        double tooWide =
                Math.min(1e6, gap.equals(Layout.GAP) ? usual + (rows ? em / 2 : em) : usual * (rows ? 1.5 : 3));
        Tried<N> best = tight;
        for (int i = 0; i <= HALVINGS && fitting < tooWide; i++) {
            double width = i == 0 ? tooWide : (fitting + tooWide) / 2;
            Tried<N> wider = draw(tight.trial, tight.setting, tight.gaps.with(gap, rounded(width)));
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
    private Drawing<N> dense() {
        Layout layout = offers.keySet().stream()
                .filter(other -> other.tracks() != Tracks.ROWS && keepsTracks(other))
                .findFirst()
                .orElse(first);
        List<Candidate> trials = trials(layout);
        Candidate usual = trials.get(0);
        if (Setting.turns(layout, usual.options())) {
            Direction level = Objects.requireNonNullElse(tree.get(Attribute.DIRECTION, 0), Direction.RIGHT);
            Options options = usual.options()
                    .with(given(layout)
                            .withDefault(Layout.DIRECTION, level == Direction.BOTH ? Direction.RIGHT : level));
            trials = List.of(new Candidate(layout, options, 0, 1));
        }
        return trials.stream()
                .limit(layout.tracks() == Tracks.ROWS ? 1 : trials.size())
                .map(trial -> draw(trial, trial.set(tree), Options.DEFAULTS))
                .max(Comparator.comparingDouble(this::hope))
                .orElseThrow()
                .drawing;
    }

    private record Tried<N>(Candidate trial, Setting<N> setting, Options gaps, Drawing<N> drawing) {}
}
