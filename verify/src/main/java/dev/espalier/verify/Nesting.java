package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.verify.Spans.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that each cell keeps within its parent's, or within its span and beyond it, and that siblings do not overlap. */
final class Nesting {
    private static final String STAGE = "checking nesting";

    private final DownwardView view;
    private final Spans spans;
    private final boolean enclosing;
    private int done;

    private Nesting(DownwardView view) {
        this.view = view;
        spans = new Spans(view);
        enclosing = view.drawing.traits().cells() == Traits.Cells.ENCLOSING;
    }

    static void check(DownwardView view) {
        view.assumeCells();
        new Nesting(view).check();
    }

    private void check() {
        checkApart(IntStream.iterate(0, root -> root != Tree.NONE, view.tree::nextSibling)
                .toArray());
        for (int parent = 0; parent < view.size(); parent++) {
            if (!view.tree.isLeaf(parent)) {
                int[] children = view.children(parent);
                if (enclosing) {
                    checkInside(parent, children);
                } else {
                    checkBeyond(parent, children);
                }
                checkApart(children);
            }
        }
    }

    private void checkInside(int parent, int[] children) {
        Cell around = view.cell(parent);
        for (int child : children) {
            Progress.step(STAGE, done++, view.size());
            view.require(around.contains(view.cell(child)), "the cell of %s reaches out of that of %s", child, parent);
        }
    }

    private void checkBeyond(int parent, int[] children) {
        Span above = spans.of(parent);
        double margin = 4 * above.depthError();
        for (int child : children) {
            Progress.step(STAGE, done++, view.size());
            Span span = spans.of(child);
            view.require(spans.isWithin(span, above), "the cell of %s leaves the span of %s", child, parent);
            // Where their common border is not level, as between chevrons, the two share some depths.
            view.require(
                    span.near() + margin >= above.far()
                            || (span.near() > above.near() + margin
                                    && span.far() + margin >= above.far()
                                    && !view.cell(child).overlaps(view.cell(parent))),
                    "the cell of %s is not beyond that of %s",
                    child,
                    parent);
        }
    }

    /** Compares the siblings whose rectangles overlap. Those of sectors are in angle and radius, where they are tight. */
    private void checkApart(int[] siblings) {
        if (siblings.length < 2) {
            return;
        }
        boolean polar = spans.isRound()
                && (spans.isShared() || !view.isRoot(siblings[0]))
                && (!enclosing
                        || Arrays.stream(siblings)
                                .anyMatch(node -> view.cell(node).isPartlyRound()));
        List<Hull> hulls = new ArrayList<>();
        for (int node : siblings) {
            if (polar) {
                addPolar(node, hulls);
            } else {
                add(node, view.cell(node).hull().grown(-view.tolerance), hulls);
            }
        }
        if (hulls.size() < 2) {
            return;
        }
        SpatialOrder.sort(hulls, Hull::box);
        new ShapeIndex(hulls.size(), i -> hulls.get(i).box, i -> ShapeIndex.ALONE).visitPairs(0, (i, j, reach) -> {
            int one = Math.min(hulls.get(i).node, hulls.get(j).node);
            int other = Math.max(hulls.get(i).node, hulls.get(j).node);
            view.require(
                    one == other || !view.cell(one).overlaps(view.cell(other)),
                    "the cells of %s and %s overlap",
                    one,
                    other);
            return reach;
        });
    }

    /** A cell that crosses the angle 0 is added on both sides of it. */
    private void addPolar(int node, List<Hull> hulls) {
        Span span = spans.of(node);
        double start = Directions.normalized(span.start() + span.widthError());
        double width = span.width() - 2 * span.widthError();
        double depth = span.far() - span.near() - 2 * span.depthError();
        // Angles become lengths as large as the coordinates, so that the index rounds them no worse.
        double radius = view.tolerance / Math.ulp(256.0);
        for (double from = start; from + width > 0; from -= Directions.FULL_TURN) {
            Box box = new Box(from * radius, span.near() + span.depthError(), width * radius, depth);
            add(node, TiltedBox.of(box), hulls);
        }
    }

    private static void add(int node, TiltedBox box, List<Hull> hulls) {
        if (box.halfLength() > 0 && box.halfWidth() > 0) {
            hulls.add(new Hull(node, box));
        }
    }

    private record Hull(int node, TiltedBox box) {}
}
