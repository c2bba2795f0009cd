package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** A layout of cells for tests: an icicle that fills {@link Layout#SIZE}, followed by a step from the test. */
record CellSketch(Traits stated, List<OwnGuarantee> own, BiConsumer<Tree<?>, Placement> more) implements Layout {
    static final Traits WITH_EDGES =
            Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withCells(Traits.Cells.ADJOINING);
    static final Traits WEIGHED = WITH_EDGES.withoutEdges().withWeights();
    static final Options SMALL = Options.of(SIZE, new Size(120, 60));

    static CellSketch icicle() {
        return icicleAnd((tree, placement) -> {});
    }

    static CellSketch icicleAnd(BiConsumer<Tree<?>, Placement> more) {
        return new CellSketch(WEIGHED, List.of(), more);
    }

    /** Returns a layout that gives every node one outline. */
    static CellSketch all(Curve outline) {
        return icicleAnd((tree, placement) -> {
            for (int node = 0; node < tree.size(); node++) {
                placement.putCell(node, outline.bounds());
            }
            placement.outlineCells(node -> outline);
        });
    }

    /** Returns a sector of a ring round the origin, from the angle 0. */
    static Curve sector(double inner, double outer, double angle) {
        Point far = Point.polar(outer, angle);
        Point near = Point.polar(inner, angle);
        return Curve.from(outer, 0)
                .arcTo(far.x(), far.y(), angle)
                .lineTo(near.x(), near.y())
                .arcTo(inner, 0, -angle)
                .lineTo(outer, 0)
                .build();
    }

    @Override
    public String id() {
        return "sketch";
    }

    @Override
    public String summary() {
        return "A sketch.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIZE);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of(Guarantee.NESTED);
    }

    @Override
    public List<OwnGuarantee> ownGuarantees(Options options) {
        return own;
    }

    @Override
    public Traits traits(Options options) {
        return stated;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Weights weights = Weights.of(tree);
        int hidden = placement.hasAddedRoot() ? 1 : 0;
        double row = options.get(SIZE).height() / (tree.maxDepth() + 1 - hidden);
        double[] next = new double[tree.maxDepth() + 2];
        for (int node = 0; node < tree.size(); node++) {
            int depth = tree.depth(node);
            double width = options.get(SIZE).width() * weights.total(node) / weights.total(0);
            placement.putCell(node, new Box(next[depth], row * (depth - hidden), width, row));
            next[depth + 1] = next[depth];
            next[depth] += width;
        }
        more.accept(tree, placement);
    }
}
