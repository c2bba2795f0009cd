package dev.espalier.picture.page;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.picture.fit.PageRoom;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.paint.StyleResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Cuts a picture into pages, row by row. No label or node is cut, and a page with no label or node is left out. */
public final class Pages {
    private static final int MOST_PAGES = 5000;
    private static final double TOLERANCE = 1e-5;

    private final Size paper;
    private final double margin;
    private final PageBreaks across;
    private final PageBreaks down;
    /** By row and then column. */
    private final NavigableMap<Long, Window> windows = new TreeMap<>();

    private Pages(List<Recording.Mark> marks, Box all, Size paper, double margin) {
        this.paper = paper;
        this.margin = margin;
        double width = paper.width() - 2 * margin;
        double height = paper.height() - 2 * margin;
        List<Box> solids = marks.stream()
                .filter(Recording.Mark::solid)
                .map(Recording.Mark::box)
                .toList();
        if (Math.min(width, height) < margin
                || solids.stream()
                        .anyMatch(box -> box.width() > width + TOLERANCE || box.height() > height + TOLERANCE)) {
            throw new InputException(
                    "the page is too small for a label or a node; give a larger `page`, or a smaller `font-size` or `wrap`");
        }
        if (Math.max(all.width() / width, all.height() / height) > MOST_PAGES) {
            throw tooMany();
        }
        across = new PageBreaks(
                solids.stream()
                        .map(box -> new double[] {box.left(), Math.min(box.right(), box.left() + width)})
                        .toList(),
                all.left(),
                all.right(),
                width);
        down = new PageBreaks(
                solids.stream()
                        .map(box -> new double[] {box.top(), Math.min(box.bottom(), box.top() + height)})
                        .toList(),
                all.top(),
                all.bottom(),
                height);
        for (Box box : solids) {
            open(down.last(box.top() + TOLERANCE), across.last(box.left() + TOLERANCE));
        }
        if (windows.isEmpty()) {
            open(0, 0);
        }
        int number = 0;
        for (Window window : windows.values()) {
            window.number = ++number;
        }
        marks.forEach(this::addToItsPages);
    }

    /** Cuts a sheet that was fitted to several pages. */
    public static List<Sheet> of(
            Sheet uncut, Size paper, PageRoom room, Tree<?> tree, StyleResolver colors, String title) {
        Box all = uncut.bounds().grown(-room.margin());
        // The outline of an outermost node reaches a little past the figure, and must not put that node off every page.
        List<Recording.Mark> marks = Recording.of(uncut.marks(), colors).stream()
                .map(mark -> mark.solid() ? mark.within(all) : mark)
                .toList();
        Pages pages = new Pages(marks, all, paper, room.margin());
        Margins margins = new Margins(pages, pages.windows.values(), tree, colors, room.leastText(), title);
        return pages.windows.values().stream()
                .map(window -> pages.sheet(window, uncut, margins))
                .toList();
    }

    private static InputException tooMany() {
        return new InputException("the tree needs more than " + MOST_PAGES
                + " pages; draw a part with `Reshaper.subtree` or `Reshaper.foldAtDepth`, or try `layout=indented`");
    }

    private void open(int row, int column) {
        windows.computeIfAbsent(
                key(row, column),
                key -> new Window(new Box(
                        across.start(column),
                        down.start(row),
                        across.end(column) - across.start(column),
                        down.end(row) - down.start(row))));
        if (windows.size() > MOST_PAGES) {
            throw tooMany();
        }
    }

    private static long key(int row, int column) {
        return (long) row << Integer.SIZE | column;
    }

    private void addToItsPages(Recording.Mark mark) {
        Progress.check();
        Box box = mark.box();
        for (Window window : windows.subMap(
                        key(down.first(box.top()), 0),
                        true,
                        key(Math.max(down.first(box.top()), down.last(box.bottom())) + 1, 0),
                        false)
                .values()) {
            Box near = window.box.grown(2 * TOLERANCE);
            if (mark.solid()
                    ? near.contains(new Point(box.left(), box.top()))
                            && near.contains(new Point(box.right(), box.bottom()))
                    : near.overlaps(box)) {
                window.marks.add(mark);
            }
        }
    }

    int count() {
        return windows.size();
    }

    /** Returns the number of the page that shows a point, or else of the next page after it. */
    int numberAt(Point point) {
        Map.Entry<Long, Window> entry = windows.ceilingEntry(key(down.last(point.y()), across.last(point.x())));
        return entry == null ? count() : entry.getValue().number;
    }

    /** Lines run on to the paper's border, and the margins cover them. */
    private Sheet sheet(Window window, Sheet uncut, Margins margins) {
        double left = across.count() == 1 ? (paper.width() - window.box.width()) / 2 : margin;
        Transform shift = Transform.translation(left - window.box.left(), margin - window.box.top());
        Box bounds = new Box(0, 0, paper.width(), paper.height());
        Box onPaper = new Box(window.box.left() - left, window.box.top() - margin, paper.width(), paper.height());
        return new Sheet(bounds, uncut.scale(), uncut.move().then(shift), (target, colors) -> {
            Painter painter = new MovingPainter(target, shift, 1);
            Layer layer = null;
            for (Recording.Mark mark : window.marks) {
                Progress.check();
                if (mark.layer() != layer) {
                    layer = mark.layer();
                    painter.begin(layer);
                }
                mark.replay().paint(painter, colors);
            }
            painter.begin(Layer.PAGE);
            margins.paint(window, onPaper, painter);
        });
    }

    /** The part of the picture that one page shows. */
    static final class Window {
        final Box box;
        final List<Recording.Mark> marks = new ArrayList<>();
        int number;

        Window(Box box) {
            this.box = box;
        }
    }
}
