package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;

/** Checks that cells are closed, and that their areas or spans are true to the weights. */
final class CellChecks {
    private CellChecks() {}

    static void closed(DownwardView view) {
        view.assumeCells();
        for (int node = 0; node < view.size(); node++) {
            Progress.step("checking cells", node, view.size());
            Curve outline = view.outline(node);
            if (outline != null) {
                view.require(
                        outline.start().distanceTo(outline.end()) <= view.tolerance,
                        "the outline of %s does not end where it starts",
                        node);
                Box drawn = outline.bounds();
                Box stated = view.box(node);
                view.require(
                        view.same(drawn.left(), stated.left())
                                && view.same(drawn.right(), stated.right())
                                && view.same(drawn.top(), stated.top())
                                && view.same(drawn.bottom(), stated.bottom()),
                        "the box of %s is not the smallest round its outline",
                        node);
            }
        }
    }

    static void trueAreas(DownwardView view) {
        view.assumeCells();
        Proportion areas = new Proportion(view, "area");
        for (int node = 0; node < view.size(); node++) {
            Progress.step("checking areas", node, view.size());
            if (view.tree.isLeaf(node)) {
                Cell cell = view.cell(node);
                areas.add(node, cell.area(), cell.areaTolerance());
            }
        }
        areas.requireSomeShown();
    }

    static void trueSpans(DownwardView view) {
        view.assumeCells();
        Spans spans = new Spans(view);
        Proportion widths = new Proportion(view, spans.isRound() ? "angle" : "width");
        for (int node = 0; node < view.size(); node++) {
            Progress.step("checking spans", node, view.size());
            Spans.Span span = spans.of(node);
            widths.add(node, span.width(), span.widthError());
        }
        widths.requireSomeShown();
    }

    /** The scales that fit every size so far. Each size narrows them, the less the more of it may be rounding. */
    private static final class Proportion {
        private static final double PRECISION = 1e-6;

        private final DownwardView view;
        private final Weights weights;
        private final String measure;
        private final String mismatch;
        private double heaviestRoot;
        private double least;
        private double most = Double.POSITIVE_INFINITY;
        private int largest;
        private int smallest;
        private int heaviest = Tree.NONE;

        Proportion(DownwardView view, String measure) {
            this.view = view;
            this.measure = measure;
            mismatch = "for their weights, the " + measure + " of %s is larger than that of %s";
            weights = Weights.of(view.tree);
            for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
                heaviestRoot = Math.max(heaviestRoot, weights.total(root));
            }
        }

        void add(int node, double size, double error) {
            if (weights.total(node) == 0) {
                view.require(size <= error, "%s weighs 0, but its " + measure + " is not 0", node);
                return;
            }
            double share = share(node);
            heaviest = heaviest == Tree.NONE || share > share(heaviest) ? node : heaviest;
            if ((size - error) / share > least) {
                least = (size - error) / share;
                largest = node;
            }
            if ((size + error) / share < most) {
                most = (size + error) / share;
                smallest = node;
            }
            view.require(least <= most * (1 + PRECISION), mismatch, largest, smallest);
        }

        private double share(int node) {
            return weights.total(node) / heaviestRoot;
        }

        /** A scale of 0 would fit any weights. It is right only if inner nodes have nearly all of them. */
        void requireSomeShown() {
            view.require(
                    least > 0 || heaviest == Tree.NONE || share(heaviest) < PRECISION,
                    "%s has weight, but no " + measure,
                    heaviest);
        }
    }
}
