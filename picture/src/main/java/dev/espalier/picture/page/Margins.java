package dev.espalier.picture.page;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The margins of each of several pages. An edge that leaves a page is marked there with a letter, which it has on the
 * other page too, and with that page's number. Edges that leave along one line share a mark, which names the nearest page.
 */
final class Margins {
    private static final int SAMPLES_OF_AN_ARC = 32;
    private static final int HALVINGS = 40;
    private static final int LETTERS = 26;
    /** In pixels: lines run this far into the margin. */
    private static final double OVERRUN = 1;

    private final Pages pages;
    private final Tree<?> tree;
    private final StyleResolver colors;
    private final double size;
    private final String title;
    /** By parent. They are given out in the order of the pages. */
    private final Map<Integer, String> letters = new HashMap<>();

    private final Map<Pages.Window, List<Exit>> exits = new HashMap<>();

    Margins(
            Pages pages,
            Collection<Pages.Window> windows,
            Tree<?> tree,
            StyleResolver colors,
            double size,
            String title) {
        this.pages = pages;
        this.tree = tree;
        this.colors = colors;
        this.size = size;
        this.title = title;
        for (Pages.Window window : windows) {
            List<Exit> found = exitsOf(window);
            found.forEach(exit -> letters.computeIfAbsent(exit.parent, parent -> letter(letters.size())));
            exits.put(window, found);
        }
    }

    private static String letter(int index) {
        StringBuilder letter = new StringBuilder();
        for (int rest = index + 1; rest > 0; rest = (rest - 1) / LETTERS) {
            letter.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letter.toString();
    }

    private List<Exit> exitsOf(Pages.Window window) {
        Box box = window.box.grown(1e-3);
        Map<List<Long>, Exit> byPlace = new HashMap<>();
        for (Recording.Mark mark : window.marks) {
            Curve edge = mark.edge();
            if (edge == null || box.contains(edge.start()) == box.contains(edge.end())) {
                continue;
            }
            boolean forward = box.contains(edge.start());
            Point at = crossing(edge, forward, box);
            double[] gaps = {at.x() - box.left(), at.y() - box.top(), box.right() - at.x(), box.bottom() - at.y()};
            Exit exit = new Exit(
                    at,
                    Doubles.indexOf(gaps, Doubles.min(gaps)),
                    tree.parent(mark.node()),
                    pages.numberAt(forward ? edge.end() : edge.start()));
            byPlace.merge(
                    List.of((long) exit.parent, Math.round(at.x()), Math.round(at.y())),
                    exit,
                    (one, other) ->
                            Math.abs(other.page - window.number) < Math.abs(one.page - window.number) ? other : one);
        }
        return byPlace.values().stream()
                .sorted(Comparator.comparingInt(Exit::side)
                        .thenComparingDouble(Exit::along)
                        .thenComparingInt(Exit::parent))
                .toList();
    }

    /** Returns where a line first leaves a box, from its end that is inside. */
    private static Point crossing(Curve edge, boolean forward, Box box) {
        for (int i = 0; i < edge.pieceCount(); i++) {
            Arc piece = forward
                    ? edge.piece(i)
                    : edge.piece(edge.pieceCount() - 1 - i).part(1, 0);
            int samples = piece.isStraight() ? 1 : SAMPLES_OF_AN_ARC;
            for (int sample = 1; sample <= samples; sample++) {
                double outside = (double) sample / samples;
                if (!box.contains(piece.pointAt(outside))) {
                    double inside = (sample - 1.0) / samples;
                    for (int halving = 0; halving < HALVINGS; halving++) {
                        double middle = (inside + outside) / 2;
                        boolean within = box.contains(piece.pointAt(middle));
                        inside = within ? middle : inside;
                        outside = within ? outside : middle;
                    }
                    return piece.pointAt(inside);
                }
            }
        }
        return forward ? edge.end() : edge.start();
    }

    /** {@code paper} is the whole page, in the picture's coordinates. */
    void paint(Pages.Window window, Box paper, Painter painter) throws IOException {
        Box open = window.box.grown(OVERRUN);
        for (Box cover : List.of(
                new Box(paper.left(), paper.top(), paper.width(), open.top() - paper.top()),
                new Box(paper.left(), open.bottom(), paper.width(), paper.bottom() - open.bottom()),
                new Box(paper.left(), paper.top(), open.left() - paper.left(), paper.height()),
                new Box(open.right(), paper.top(), paper.right() - open.right(), paper.height()))) {
            painter.shape(Painter.NO_NODE, Shape.BOX, cover, colors.theme().paper(), Pen.NONE);
        }
        List<Exit> all = requireNonNull(exits.get(window));
        for (int side = 0; side < 4; side++) {
            int own = side;
            paintMarks(all.stream().filter(exit -> exit.side == own).toList(), paper.grown(-2 * size), painter);
        }
        double y = paper.bottom() - 2.2 * size;
        write(
                window.number + " / " + pages.count(),
                new Point(paper.right() - 3 * size, y),
                Text.Anchor.RIGHT,
                painter);
        String hint = all.isEmpty() ? "" : "A line that leaves the page has its letter again on the page named.";
        for (String words : List.of(title + (hint.isEmpty() ? "" : "  ·  ") + hint, hint, title)) {
            if ((TextBlock.wrap(words, Double.MAX_VALUE).widthInEm() + 14) * size < paper.width()) {
                write(words, new Point(paper.left() + 3 * size, y), Text.Anchor.LEFT, painter);
                break;
            }
        }
    }

    /** Marks move along their side until they are apart. If the side cannot hold all, an even sample is shown. */
    private void paintMarks(List<Exit> exits, Box within, Painter painter) throws IOException {
        if (exits.isEmpty()) {
            return;
        }
        int side = exits.get(0).side;
        double first = side % 2 == 0 ? within.top() : within.left();
        double last = side % 2 == 0 ? within.bottom() : within.right();
        double pitch = Text.LINE_HEIGHT * size;
        int count = (int) Math.min(exits.size(), (last - first) / pitch);
        List<Exit> shown = IntStream.range(0, count)
                .mapToObj(i -> exits.get((int) ((long) i * exits.size() / count)))
                .toList();
        double[] places = new double[count];
        for (int i = 0; i < count; i++) {
            places[i] = Math.max(shown.get(i).along(), i == 0 ? first : places[i - 1] + pitch);
        }
        double outward = Math.PI + side * Math.PI / 2;
        for (int i = count - 1; i >= 0; i--) {
            places[i] = Math.min(places[i], i == count - 1 ? last : places[i + 1] - pitch);
            Exit exit = shown.get(i);
            Point start = (side % 2 == 0 ? new Point(exit.at.x(), places[i]) : new Point(places[i], exit.at.y()))
                    .toward(outward, size);
            Point end = start.toward(outward, -size / 4);
            painter.stroke(
                    Painter.NO_NODE,
                    Curve.segment(exit.at.x(), exit.at.y(), end.x(), end.y()),
                    Pen.solid(colors.theme().line(), MovingPainter.THINNEST_LINE));
            TextBlock reference = TextBlock.wrap(letters.get(exit.parent) + " p." + exit.page, Double.MAX_VALUE);
            painter.text(Painter.NO_NODE, colors.inked(reference.along(new LabelSpot(start, outward), size)));
        }
    }

    private void write(String words, Point at, Text.Anchor anchor, Painter painter) throws IOException {
        painter.text(
                Painter.NO_NODE,
                colors.inked(TextBlock.wrap(words, Double.MAX_VALUE).at(at, anchor, size)));
    }

    /** Where edges of one parent cross a side: 0 is the left, and the others follow clockwise. */
    private record Exit(Point at, int side, int parent, int page) {
        double along() {
            return side % 2 == 0 ? at.y() : at.x();
        }
    }
}
