package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.Cards;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the candidate that the {@link Objective} scores highest. Each is laid out, on a page with tight gaps; the most
 * promising are scored in full; and the gaps of the winner then open as far as that costs nothing.
 */
final class Search<N> {
    /** Fitting never drops branch lengths or aligned leaves. */
    private static final Set<Guarantee> MUST_BE_KEPT =
            Set.of(Guarantee.FAITHFUL_DEPTHS, Guarantee.FAITHFUL_LENGTHS, Guarantee.ALIGNED_LEAVES);

    private static final int MOST_CANDIDATES_WRAPPED = 4;
    private static final int MOST_RIVALS_SCORED = 8;
    /** A tight gap, as a share of the usual one. */
    private static final double TIGHT = 0.5;
    /** How many times the usual level gap may be: between levels, and as the indent of a row. */
    private static final double WIDEST_LEVEL_GAP = 3;

    private static final double WIDEST_INDENT = 1.5;
    private static final int HALVINGS = 5;

    private final Request<N> request;
    private final Tree<N> tree;
    private final Objective objective;
    private final Candidates available;
    private final LayoutRunner runner;

    Search(Request<N> request, LayoutRunner runner) {
        this.request = request;
        this.runner = runner;
        tree = request.tree();
        objective = new Objective(request.style());
        available = new Candidates(request);
    }

    Attempt<N> onScreen() {
        List<Candidate> candidates = available.forScreen();
        if (candidates.size() == 1 && !available.mayBeReshapedOnScreen()) {
            return layOut(candidates.get(0));
        }
        Objective.Scored<N> best = requireNonNull(best(layOutAll(candidates)));
        // A tree that is far too tall for the screen may as well use its width.
        Box bounds = best.attempt().drawing().bounds();
        boolean tall = best.attempt().candidate().direction().isHorizontal()
                && bounds.width() < bounds.height()
                && best.scale() < 1 / Objective.OTHER_FORM_ON_SCREEN;
        return (tall && available.mayBeReshapedOnScreen() ? withWidestGap(best, Layout.LEVEL_GAP) : best).attempt();
    }

    /** The result has no figure if the page cannot hold the labels. */
    Objective.Scored<N> onPage(PageRoom page) {
        if (page.isSeveral()) {
            return requireNonNull(best(layOutAll(available.forSeveralPages())));
        }
        boolean hopeless = Scene.isLarge(tree) || tree.size() > page.capacity();
        Objective.Scored<N> best = hopeless ? null : best(layOutAll(available.forPage()));
        Optional<Tree<N>> names = best == null && request.preferred().labels() != Labels.OUTSIDE
                ? Cards.withoutTitles(tree)
                : Optional.empty();
        if (names.isPresent()) {
            return withoutTitles(names.get(), page);
        } else if (best == null) {
            Attempt<N> dense = available.forDensePage().stream()
                    .map(candidate -> Attempt.of(candidate, candidate.measure(request), Options.DEFAULTS, runner))
                    .max(Comparator.comparingDouble(objective::upperBound))
                    .orElseThrow();
            return new Objective.Scored<>(dense, null, 0, 0, 0);
        }
        boolean round = best.attempt().candidate().traits().growth() == Traits.Growth.ALL_ROUND;
        if (available.isShapeOpen(best.attempt().candidate().layout())) {
            return inRoomLeft(best, page);
        }
        return round ? best : withWidestGap(withWidestGap(best, Layout.LEVEL_GAP), Layout.GAP);
    }

    /** Where cards do not fit, their titles go before any name does. */
    private Objective.Scored<N> withoutTitles(Tree<N> names, PageRoom page) {
        Request<N> shorter = new Request<>(request.offers(), names, request.style(), request.mayChangeForm());
        Objective.Scored<N> best = new Search<>(shorter, runner).onPage(page);
        Attempt<N> found = best.attempt();
        Drawing<N> noted = found.drawing()
                .withWarning(
                        "left out the job titles for want of room; `pages` keeps them, and `Reshaper.foldAtDepth` makes room");
        return new Objective.Scored<>(
                new Attempt<>(found.candidate(), found.sized(), found.gaps(), noted),
                best.figure(),
                best.scale(),
                best.leftOut(),
                best.score());
    }

    /** Lays the tree out again in the shape that legend and heading leave of the page, unless that is worse. */
    private Objective.Scored<N> inRoomLeft(Objective.Scored<N> first, PageRoom page) {
        FittedFigure figure = requireNonNull(first.figure());
        Box all = figure.composition().taken();
        Box bounds = first.attempt().drawing().bounds();
        Size around = new Size(
                figure.scale() * Math.max(0, all.width() - bounds.width()),
                figure.scale() * Math.max(0, all.height() - bounds.height()));
        Candidate candidate = first.attempt().candidate();
        Options shape = Options.of(Layout.ASPECT, page.within(figure.sheet(), around));
        Objective.Scored<N> second = objective.score(layOut(candidate.with(shape, candidate.penalty())));
        return second != null && second.isNoWorseThan(first) ? second : first;
    }

    /** Returns the attempts by their upper bounds, the highest first. */
    private List<Attempt<N>> layOutAll(List<Candidate> candidates) {
        Attempt<N> usual = layOut(candidates.get(0));
        List<Attempt<N>> attempts = new ArrayList<>(List.of(usual));
        tryAll(
                "trying layouts",
                candidates.stream()
                        .skip(1)
                        .filter(candidate -> !objective.isExact()
                                || objective.ampleScale() / candidate.penalty() > objective.upperBound(usual))
                        .toList(),
                usual,
                attempts);
        Comparator<Attempt<N>> highestFirst = Comparator.comparingDouble(attempt -> -objective.upperBound(attempt));
        attempts.sort(highestFirst);
        if (!objective.isExact() && !request.style().isSet(Style.WRAP)) {
            double longest = IntStream.range(0, tree.size())
                    .mapToDouble(node -> TextBlock.wrap(Captions.caption(tree, node), Double.MAX_VALUE)
                            .widthInEm())
                    .max()
                    .orElseThrow();
            tryAll(
                    "trying wrapped labels",
                    attempts.stream()
                            .limit(MOST_CANDIDATES_WRAPPED)
                            .flatMap(attempt -> attempt.candidate().wrapped(longest))
                            .toList(),
                    usual,
                    attempts);
            attempts.sort(highestFirst);
        }
        return attempts;
    }

    private void tryAll(String stage, List<Candidate> candidates, Attempt<N> usual, List<Attempt<N>> attempts) {
        for (int i = 0; i < candidates.size(); i++) {
            Candidate candidate = candidates.get(i);
            Progress.step(stage, i, candidates.size(), () -> tryOut(candidate, usual))
                    .ifPresent(attempts::add);
        }
    }

    /** Returns nothing if the layout refuses, which is no error as the user did not ask for it, or if the drawing says less. */
    private Optional<Attempt<N>> tryOut(Candidate candidate, Attempt<N> usual) {
        Set<Guarantee> needed =
                new HashSet<>(Sets.intersection(MUST_BE_KEPT, usual.drawing().guarantees()));
        if (tree.property(Attribute.GENRE) == null || Genre.isChart(tree)) {
            // Aligned leaves say something only in a phylogeny or a sentence.
            needed.remove(Guarantee.ALIGNED_LEAVES);
        }
        try {
            return Optional.of(layOut(candidate))
                    .filter(attempt -> attempt.drawing().guarantees().containsAll(needed));
        } catch (InputException unsuitable) {
            return Optional.empty();
        }
    }

    private Attempt<N> layOut(Candidate candidate) {
        SizedTree<N> sized = candidate.measure(request);
        Options gaps = Options.DEFAULTS;
        for (Option<Double> gap : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            if (!objective.isExact() && isLeftToChoose(candidate, gap)) {
                // Text on edges needs the gaps that it has, and so do the stems between frames and the indents of rows.
                boolean needed = Captions.hasEdgeText(tree)
                        || (gap.equals(Layout.GAP)
                                ? candidate.layout().labels() == Labels.INSIDE
                                : candidate.traits().hasRows());
                gaps = gaps.with(gap, roundedUp(sized.options().get(gap) * (needed ? 1 : TIGHT)));
            }
        }
        return Attempt.of(candidate, sized, gaps, runner);
    }

    /** A layout that takes any shape keeps its usual gaps: it would pay for wider ones with a less tidy arrangement. */
    private static boolean isLeftToChoose(Candidate candidate, Option<Double> gap) {
        return !Candidates.takesAnyShape(candidate.layout())
                && candidate.layout().options().contains(gap)
                && !candidate.options().isSet(gap);
    }

    private static double roundedUp(double gap) {
        return Math.max(0.1, Math.ceil(10 * gap - 1e-6) / 10);
    }

    private Objective.@Nullable Scored<N> best(List<Attempt<N>> highestFirst) {
        Objective.Scored<N> best = null;
        int rivals = 0;
        for (Attempt<N> attempt : highestFirst) {
            if (best != null && (objective.upperBound(attempt) <= best.score() || rivals++ == MOST_RIVALS_SCORED)) {
                break;
            }
            Objective.Scored<N> scored = Progress.step(
                            "comparing layouts",
                            rivals,
                            Math.min(highestFirst.size(), MOST_RIVALS_SCORED + 1),
                            () -> Optional.ofNullable(objective.score(attempt)))
                    .orElse(null);
            best = scored != null && (best == null || scored.score() > best.score()) ? scored : best;
        }
        return best;
    }

    /** Widens a gap, by halving, into the room that there is to spare. */
    private Objective.Scored<N> withWidestGap(Objective.Scored<N> start, Option<Double> gap) {
        Attempt<N> attempt = start.attempt();
        if (!isLeftToChoose(attempt.candidate(), gap)) {
            return start;
        }
        double usual = attempt.sized().options().get(gap);
        double em = request.style().get(Style.FONT_SIZE);
        boolean rows = attempt.candidate().traits().hasRows();
        double widest = gap.equals(Layout.GAP)
                ? usual + (rows ? em / 2 : em)
                : usual * (rows ? WIDEST_INDENT : WIDEST_LEVEL_GAP);
        double fitting = attempt.drawing().options().get(gap);
        double tooWide = Math.min(1e6, widest);
        Objective.Scored<N> best = start;
        for (int i = 0; i <= HALVINGS && fitting < tooWide; i++) {
            double width = i == 0 ? tooWide : (fitting + tooWide) / 2;
            Objective.Scored<N> wider = Progress.step(
                            "widening gaps",
                            i,
                            HALVINGS + 1,
                            () -> Optional.ofNullable(objective.score(attempt.withGap(gap, roundedUp(width), runner))))
                    .orElse(null);
            if (wider != null && wider.isNoWorseThan(start)) {
                best = wider;
                fitting = width;
            } else {
                tooWide = width;
            }
        }
        return best;
    }
}
