package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.encode.CellTexts;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.Zoom;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import dev.espalier.picture.scene.PageLimits;
import dev.espalier.picture.scene.Scene;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a drawing of cells. Text keeps its size, and the cells fill the room that legend and heading leave. So the best
 * candidate is not the one with the largest text, but the one that names the most cells.
 */
final class CellFitter {
    /** How many times more labels another direction, or upright paper, must show to be chosen. */
    private static final double WORTH_TURNING = 1.5;

    /** A legend may change its place, and a heading its lines, when the drawing changes its size. */
    private static final int MOST_ROUNDS = 4;

    /** Without a page, a tree with fewer nodes than this gets a share of the usual size. */
    private static final int NODES_OF_A_FULL_SIZE = 100;

    private static final double LEAST_SHARE = 0.45;

    /** The diameter of a round drawing, as a share of the usual width. */
    private static final double ROUND = 0.9;

    private final Options style;
    private final @Nullable PageRoom page;

    CellFitter(Options style) {
        this.style = style;
        page = PageRoom.of(style);
    }

    /** Returns the best attempt, which has no figure if there is no page or no room on it. */
    <N> Objective.Scored<N> search(Request<N> request, LayoutRunner runner) {
        Layout layout = request.preferred();
        Options given = request.given(layout);
        Options readable = style.with(Style.FONT_SIZE, em());
        SizedTree<N> sized = SizedTree.of(request.tree(), layout, given, readable);
        boolean small = !Scene.isLarge(sized.tree());
        boolean oneWay = layout.traits(given).growth() == Traits.Growth.ONE_WAY && !given.isSet(Layout.DIRECTION);
        List<Options> directions = !oneWay
                ? List.of(given)
                : Stream.of(Direction.DOWN, Direction.RIGHT)
                        .limit(small && CellTexts.unitOf(sized.tree()) != Weights.Unit.SAMPLES ? 2 : 1)
                        .map(direction -> given.with(Layout.DIRECTION, direction))
                        .toList();
        Objective.Scored<N> best = null;
        for (Options options : directions) {
            for (Size sheet : page == null ? List.of(Size.ZERO) : sheets(small)) {
                Attempt<N> attempt = Attempt.of(
                        new Candidate(layout, options, 0, 1),
                        new SizedTree<>(sized.tree(), layout, options),
                        sizeFor(sized, options, sheet),
                        runner);
                Objective.Scored<N> scored = page == null
                        ? onScreen(attempt, directions.size() > 1, runner)
                        : onSheet(attempt, sheet, runner);
                best = best == null || scored.score() > WORTH_TURNING * best.score() ? scored : best;
            }
        }
        return requireNonNull(best);
    }

    private double em() {
        return Math.max(style.get(Style.FONT_SIZE), page == null ? 0 : page.leastText());
    }

    private List<Size> sheets(boolean both) {
        return Stream.of(true, false)
                .map(requireNonNull(page)::sheet)
                .distinct()
                .limit(both ? 2 : 1)
                .toList();
    }

    private Options sizeFor(SizedTree<?> sized, Options options, Size sheet) {
        if (!sized.layout().options().contains(Layout.SIZE) || options.isSet(Layout.SIZE)) {
            return Options.DEFAULTS;
        } else if (page != null) {
            return withSize(within(sheet).width(), within(sheet).height());
        }
        // A few cells need no large picture, in which their text would be lost.
        double share = Doubles.constrainToRange(
                Math.sqrt((double) sized.tree().size() / NODES_OF_A_FULL_SIZE), LEAST_SHARE, 1);
        Size usual = Layout.SIZE.defaultValue();
        double scale = share * em() / Style.FONT_SIZE.defaultValue();
        boolean needsManyRows = sized.layout().traits(options).growth() == Traits.Growth.ONE_WAY
                && (sized.tree().maxDepth() + 1) * 2 * em() > scale * usual.height();
        return needsManyRows ? Options.DEFAULTS : withSize(scale * usual.width(), scale * usual.height());
    }

    private static Options withSize(double width, double height) {
        return Options.of(Layout.SIZE, new Size(Math.max(1, Math.floor(width)), Math.max(1, Math.floor(height))));
    }

    private Size within(Size sheet) {
        double margins = 2 * requireNonNull(page).margin();
        return new Size(sheet.width() - margins, sheet.height() - margins);
    }

    /** A round drawing leaves the sides of its room empty, so it gets a taller one. */
    private <N> Objective.Scored<N> onScreen(Attempt<N> first, boolean hasRivals, LayoutRunner runner) {
        Size size = first.gaps().get(Layout.SIZE);
        boolean round =
                first.gaps().isSet(Layout.SIZE) && first.drawing().bounds().width() < ROUND * size.width();
        Attempt<N> attempt = round
                ? Attempt.of(first.candidate(), first.sized(), withSize(size.width(), ROUND * size.width()), runner)
                : first;
        Drawing<N> drawing = attempt.drawing();
        int named = hasRivals
                ? Zoom.untilLabelsFit(drawing, drawing.tree(), em(), PageLimits.NONE)
                        .floatingLabels()
                        .size()
                : 0;
        return new Objective.Scored<>(attempt, null, 1, 0, named);
    }

    /** Lays the tree out again in the room that is left, if the layout takes a size. */
    private <N> Objective.Scored<N> onSheet(Attempt<N> first, Size sheet, LayoutRunner runner) {
        Attempt<N> attempt = first;
        Size room = within(sheet);
        for (int round = 0;
                round < MOST_ROUNDS
                        && attempt.gaps().isSet(Layout.SIZE)
                        && hasSurroundings(attempt.drawing().tree());
                round++) {
            Drawing<N> drawing = attempt.drawing();
            Box taken = compose(drawing, drawing.tree(), 1, sheet).taken();
            if (taken.width() <= room.width() && taken.height() <= room.height()) {
                break;
            }
            Size size = attempt.gaps().get(Layout.SIZE);
            Options smaller = withSize(
                    Math.min(
                            size.width(),
                            room.width() - taken.width() + drawing.bounds().width()),
                    Math.min(
                            size.height(),
                            room.height() - taken.height() + drawing.bounds().height()));
            attempt = Attempt.of(attempt.candidate(), attempt.sized(), smaller, runner);
        }
        FittedFigure figure = zoomedToFit(attempt.drawing(), attempt.drawing().tree(), sheet);
        return new Objective.Scored<>(
                attempt,
                figure,
                1,
                0,
                figure == null ? 0 : 1 + figure.composition().labelsPlaced());
    }

    private boolean hasSurroundings(Tree<?> tree) {
        return style.isSet(Style.HEADING)
                || tree.has(StyleColumns.SHADE)
                || !LegendsAndTracks.of(tree).legends().isEmpty();
    }

    /** Puts a finished drawing on the page, or returns null if its legend and heading leave no room. */
    @Nullable
    FittedFigure fit(Drawing<?> drawing, Tree<?> tree) {
        return zoomedToFit(
                drawing,
                tree,
                requireNonNull(page)
                        .sheet(drawing.bounds().width() >= drawing.bounds().height()));
    }

    private @Nullable FittedFigure zoomedToFit(Drawing<?> drawing, Tree<?> tree, Size sheet) {
        Size room = within(sheet);
        Box cells = drawing.bounds();
        double zoom = Math.min(room.width() / cells.width(), room.height() / cells.height());
        for (int round = 0; round < 2 * MOST_ROUNDS && zoom > 0 && Double.isFinite(zoom); round++) {
            Composition figure = compose(drawing, tree, zoom, sheet);
            double excess = Math.max(
                    (figure.taken().width() - room.width()) / cells.width(),
                    (figure.taken().height() - room.height()) / cells.height());
            if (excess <= 1e-9 * zoom) {
                return new FittedFigure(figure, 1, sheet);
            }
            zoom -= excess * (1 + round);
        }
        return null;
    }

    private Composition compose(Drawing<?> drawing, Tree<?> tree, double zoom, Size sheet) {
        PageLimits limits = new PageLimits(requireNonNull(page).leastText(), 1, 1, sheet.width() / sheet.height());
        return new Composition(Zoom.inCells(new Scene(drawing, tree, em(), zoom, limits)), style);
    }
}
