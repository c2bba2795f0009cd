package dev.espalier.picture.fit;

import dev.espalier.geometry.Box;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;
import java.util.List;
import java.util.function.Function;

/** Brings a small tree that would come out long and narrow to about the shape of a screen, by what was left open. */
public final class ScreenShape {
    private static final int MOST_NODES = 600;
    /** In em. A picture that a screen shows at nearly its size may have any shape. */
    private static final double WIDTH = 140;

    private static final double HEIGHT = 88;
    private static final double NEARLY = 0.85;
    /** Widths over heights. */
    private static final double NARROWEST = 0.55;

    private static final double WIDEST = 3;
    private static final double WIDENED = 1.2;
    private static final double GREATEST_WIDENING = 3;
    /** Another way must show the text this much larger. */
    private static final double WORTH_CHANGING = 1.25;

    private ScreenShape() {}

    private static <N> Attempt<N> usual(Request<N> request, LayoutRunner runner) {
        Layout layout = request.preferred();
        Tree<N> tree = request.tree();
        Options options = request.given(layout);
        Function<Options, Attempt<N>> attempt = directed -> {
            Candidate candidate = new Candidate(layout, directed, 0, 1);
            return Attempt.of(candidate, candidate.measure(request), Options.DEFAULTS, runner);
        };
        if (options.isSet(Layout.DIRECTION) || !Candidate.canTurn(layout, options)) {
            return attempt.apply(options);
        }
        Direction best = PageFit.direction(tree, layout.labels());
        if (best == Direction.RIGHT
                && layout.labels() == Labels.INSIDE
                && !tree.has(Attribute.DIRECTION)
                && tree.size() <= 5000) {
            // The estimate put all leaves in one row. This layout may stack them, and so fit downward after all.
            Attempt<N> downward = attempt.apply(options);
            if (PageFit.suits(downward.drawing().bounds())) {
                return downward;
            }
        }
        boolean possible = best != Direction.BOTH || layout.traits(options).root() == Traits.Root.ON_TOP;
        return attempt.apply(options.with(Layout.DIRECTION, possible ? best : Direction.RIGHT));
    }

    static <N> Drawing<N> draw(Request<N> request, LayoutRunner runner) {
        Layout layout = request.preferred();
        Tree<N> tree = request.tree();
        Options given = request.given(layout);
        boolean free = request.free();
        Attempt<N> best = usual(request, runner);
        Drawing<N> drawing = best.drawing();
        double em = request.style().get(Style.FONT_SIZE);
        boolean own = tree.hasSize(0) || tree.has(Attribute.SIDE) || tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        if (tree.size() > MOST_NODES || own || suits(drawing.bounds(), em)) {
            return drawing;
        }
        for (Candidate trial : free
                        && (layout.traits(given).leaves() != Traits.Leaves.ON_A_LINE
                                || layout.traits(given).growth() == Traits.Growth.IN_ROWS)
                ? Candidate.of(layout, given, tree, true)
                : List.<Candidate>of()) {
            Direction direction = trial.options().get(Layout.DIRECTION);
            // The usual direction was chosen over the other with the labels in mind.
            boolean turned = Candidate.canTurn(layout, given)
                    && direction != Direction.BOTH
                    && direction != drawing.options().get(Layout.DIRECTION);
            if (trial.penalty() > 1 && !turned && !suits(drawing.bounds(), em)) {
                Attempt<N> setting = Attempt.of(trial, trial.measure(request), Options.DEFAULTS, runner);
                Drawing<N> other = setting.drawing();

                if (scale(other.bounds(), em) > WORTH_CHANGING * scale(drawing.bounds(), em)) {
                    best = setting;
                    drawing = other;
                }
            }
        }
        boolean tall = drawing.bounds().width() < drawing.bounds().height()
                && drawing.options().get(Layout.DIRECTION).isHorizontal();
        return tall && !given.isSet(Layout.LEVEL_GAP) && layout.options().contains(Layout.LEVEL_GAP)
                ? widened(best, drawing, runner)
                : drawing;
    }

    /** The width grows in step with the level gap, so one more drawing tells how fast. */
    private static <N> Drawing<N> widened(Attempt<N> setting, Drawing<N> narrow, LayoutRunner runner) {
        double usual = narrow.options().get(Layout.LEVEL_GAP);
        Drawing<N> widest = setting.withGap(Layout.LEVEL_GAP, Math.min(1e6, GREATEST_WIDENING * usual), runner)
                .drawing();
        double share = (WIDENED * narrow.bounds().height() - narrow.bounds().width())
                / (widest.bounds().width() - narrow.bounds().width());
        return share > 0 && share < 1
                ? setting.withGap(Layout.LEVEL_GAP, Math.ceil(usual * (1 + share * (GREATEST_WIDENING - 1))), runner)
                        .drawing()
                : widest;
    }

    private static boolean suits(Box bounds, double em) {
        return scale(bounds, em) >= NEARLY
                || (bounds.width() >= NARROWEST * bounds.height() && bounds.width() <= WIDEST * bounds.height());
    }

    private static double scale(Box bounds, double em) {
        return Math.min(WIDTH * em / bounds.width(), HEIGHT * em / bounds.height());
    }
}
