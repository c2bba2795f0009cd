package dev.espalier.verify;

import dev.espalier.geometry.Point;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holds a drawing of points against the {@link Traits} that its layout states. */
final class TraitChecks {
    private TraitChecks() {}

    /** Returns whether a layout states its traits. The defaults of one that does not are no promise of its author. */
    static boolean areStatedBy(Layout layout) {
        try {
            return !layout.getClass()
                    .getMethod("traits", Options.class)
                    .getDeclaringClass()
                    .equals(Layout.class);
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("a layout has no traits", impossible);
        }
    }

    /** Throws a {@link Violation} at the first trait that does not hold. */
    static void check(Drawing<?> drawing) {
        DownwardView view = new DownwardView(drawing);
        Traits traits = drawing.traits();
        if (drawing.options().get(Layout.DIRECTION) != Direction.BOTH && traits.root() != Traits.Root.ENCLOSED) {
            double leastDrop = traits.root() == Traits.Root.ON_TOP ? view.tolerance : -view.tolerance;
            for (int node = 0; node < view.size(); node++) {
                view.require(
                        view.isRoot(node) || view.y(node) - view.y(view.rootOf(node)) > leastDrop,
                        "%s is not below its root",
                        node);
            }
        }
        Spans spans = new Spans(view);
        for (int node = 0; traits.hasCells() && node < view.size(); node++) {
            if (!view.isRoot(node)) {
                checkCell(view, spans, node, view.tree.parent(node));
            }
        }
        IntPredicate ranked = node -> traits.growth() == Traits.Growth.IN_ROWS || view.tree.isLeaf(node);
        BitSet onAnAxis = new BitSet();
        for (LeafAxis axis : drawing.leafAxes()) {
            Traits.Leaves kind = axis.isCircle() ? Traits.Leaves.ON_A_CIRCLE : Traits.Leaves.ON_A_LINE;
            view.require(kind == traits.leaves(), "the leaf axis from %s is of another kind", axis.from());
            int[] leaves =
                    IntStream.range(axis.from(), axis.to()).filter(ranked).toArray();
            view.require(leaves.length > 0, "the leaf axis from %s has no leaf", axis.from());
            checkSteps(view, axis, leaves);
            onAnAxis.set(axis.from(), axis.to());
        }
        for (int node = 0; traits.leaves() != Traits.Leaves.SCATTERED && node < view.size(); node++) {
            view.require(!ranked.test(node) || onAnAxis.get(node), "%s is on no leaf axis", node);
        }
    }

    private static void checkCell(DownwardView view, Spans spans, int node, int parent) {
        if (view.drawing.traits().cells() == Traits.Cells.ENCLOSING) {
            view.require(view.cell(parent).contains(view.cell(node)), "%s reaches out of %s", node, parent);
        } else if (spans.of(node).near() + view.negligibleLength()
                < spans.of(parent).far()) {
            view.require(!view.cell(parent).overlaps(view.cell(node)), "%s overlaps %s", node, parent);
        }
    }

    private static void checkSteps(DownwardView view, LeafAxis axis, int[] leaves) {
        Point root = view.drawing.boxAt(axis.root()).center();
        double[] sideways = new double[leaves.length];
        for (int rank = 0; rank < leaves.length; rank++) {
            Point leaf = view.drawing.boxAt(leaves[rank]).center();
            double outward = axis.outward() + rank * axis.turn();
            sideways[rank] = (leaf.y() - root.y()) * Math.cos(outward) - (leaf.x() - root.x()) * Math.sin(outward);
            double ahead = (leaf.x() - root.x()) * Math.cos(outward) + (leaf.y() - root.y()) * Math.sin(outward);
            view.require(
                    !axis.isCircle() || ahead > -view.negligibleLength(),
                    "%s is opposite its place on its leaf axis",
                    leaves[rank]);
        }
        double step = (sideways[leaves.length - 1] - sideways[0]) / Math.max(1, leaves.length - 1);
        if (!axis.isCircle()
                && view.drawing.layout().options().contains(Layout.COUSIN_GAP)
                && !view.promises(Guarantee.EVEN_LEAVES)) {
            for (int rank = 1; rank < leaves.length; rank++) {
                view.require(
                        (sideways[rank] - sideways[rank - 1]) * Math.signum(step) > view.negligibleLength(),
                        "%s is out of order on its leaf axis",
                        leaves[rank]);
            }
            return;
        }
        for (int rank = 0; rank < leaves.length; rank++) {
            double expected = axis.isCircle() ? 0 : sideways[0] + rank * step;
            view.require(
                    Math.abs(sideways[rank] - expected) <= view.negligibleLength()
                            && (axis.isCircle() || rank == 0 || Math.abs(step) > view.negligibleLength()),
                    "%s is not at its step on its leaf axis",
                    leaves[rank]);
        }
    }
}
