package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.OwnGuarantee;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Layouts of cells as plain as a plugin's first try, each from one partition of the weight, with a fault added afterward. */
record CellPlugin(Kind kind, List<OwnGuarantee> own, BiConsumer<Tree<?>, Placement> fault) implements Layout {
    enum Kind {
        ICICLE,
        SUNBURST,
        SLICES,
        /** Slices that lean, so that their boxes all overlap. */
        SLANTED
    }

    static CellPlugin of(Kind kind) {
        return new CellPlugin(kind, List.of(), (tree, placement) -> {});
    }

    @Override
    public String id() {
        return "plugin";
    }

    @Override
    public String summary() {
        return "Cells.";
    }

    private boolean encloses() {
        return kind == Kind.SLICES || kind == Kind.SLANTED;
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return encloses()
                ? Set.of(Guarantee.NESTED, Guarantee.TRUE_AREAS)
                : Set.of(Guarantee.NESTED, Guarantee.TRUE_SPANS, Guarantee.ORDERED);
    }

    @Override
    public List<OwnGuarantee> ownGuarantees(Options options) {
        return own;
    }

    @Override
    public Traits traits(Options options) {
        return (kind == Kind.ICICLE
                        ? Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP)
                        : Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED))
                .withCells(encloses() ? Traits.Cells.ENCLOSING : Traits.Cells.ADJOINING)
                .withWeights()
                .withoutEdges();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Weights weights = Weights.of(tree);
        double[] next = new double[tree.maxDepth() + 2];
        Curve[] outlines = new Curve[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            int depth = tree.depth(node);
            double from = next[depth];
            double share = weights.total(node) / weights.total(0);
            next[depth + 1] = from;
            next[depth] += share;
            double left = 1000 * from;
            double right = 1000 * next[depth];
            switch (kind) {
                case ICICLE -> placement.putCell(node, new Box(left, 20 * depth, 1000 * share, 20));
                case SLICES -> placement.putCell(node, new Box(left, 0, 1000 * share, 500));
                case SUNBURST -> outlines[node] = CellSketch.sector(20 * depth, 20 * depth + 20, from, from + share);
                case SLANTED ->
                    outlines[node] = CellSketch.polygon(left, 0, right, 0, right + 500, 500, left + 500, 500);
            }
        }
        placement.outlineCells(node -> outlines[node]);
        fault.accept(tree, placement);
    }
}
