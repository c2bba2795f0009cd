package dev.espalier.layout.layered;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.Attribute;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Side;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.EffectiveGaps;
import dev.espalier.model.internal.TreeBoxes;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Draws the nodes of each depth on one layer, in linear time.
 *
 * <p>The default method is Walker's (<i>A Node-positioning Algorithm for General Trees</i>). The others are Reingold
 * and Tilford's (<i>Tidier Drawings of Trees</i>) and three that give each node a column in traversal order. No edges
 * cross. Boxes align with the top of their layer by default, and edges move sideways only between layers, so no edge
 * enters a box.
 */
@AutoService(Layout.class)
public final class LayeredLayout implements Layout {
    /** How nodes are placed along their layers. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.TIDY, "How nodes are placed along their layers.");

    /** Creates the layout, which has no state. */
    public LayeredLayout() {}

    @Override
    public String id() {
        return "layered";
    }

    @Override
    public String summary() {
        return "The classic tidy tree, with the nodes of each depth on one layer.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, ALIGN, IN_LAYER, EDGES, GAP, COUSIN_GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees =
                EnumSet.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.ORDERED, Guarantee.DOWNWARD);
        if (alignsLeaves(options)) {
            guarantees.addAll(List.of(Guarantee.ALIGNED_LEAVES, Guarantee.CENTERED, Guarantee.SYMMETRIC));
            return guarantees;
        }
        guarantees.add(Guarantee.LAYERED);
        Method method = options.get(METHOD);
        boolean tidy = method == Method.TIDY || method == Method.REINGOLD_TILFORD;
        boolean points = options.get(POINTS);
        if (tidy) {
            guarantees.add(Guarantee.SYMMETRIC);
        }
        if (method == Method.TIDY || (tidy && points)) {
            guarantees.add(Guarantee.CENTERED);
        }
        // With boxes, equal subtrees can lie on layers of different heights, and then differ.
        if (points) {
            guarantees.add(Guarantee.CONGRUENT);
        }
        if (points && options.get(EDGES) == EdgeStyle.STRAIGHT) {
            guarantees.add(Guarantee.STRAIGHT_EDGES);
        }
        if (points && method != Method.TIDY && isWhole(options, GAP) && isWhole(options, LEVEL_GAP)) {
            guarantees.add(Guarantee.GRID);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP);
    }

    private static boolean alignsLeaves(Options options) {
        return options.get(ALIGN) && options.get(METHOD) == Method.TIDY;
    }

    private static boolean isWhole(Options options, Option<Double> gap) {
        return options.get(gap) % 1 == 0;
    }

    @Override
    public Labels labels() {
        return Labels.INLINE;
    }

    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        boolean searchTree = tree.has(Attribute.SIDE) && GridColumns.firstWithThreeChildren(tree) == Tree.NONE;
        return Optional.of(new Bid(1, searchTree ? Options.of(METHOD, Method.REINGOLD_TILFORD) : Options.DEFAULTS));
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        double gap = options.get(GAP);
        boolean aligned = alignsLeaves(options);
        if (options.get(ALIGN) && !aligned) {
            placement.warn("align applies only to method=tidy");
        }
        EffectiveGaps gaps = new EffectiveGaps(tree, options);
        if (!gaps.isEven() && options.get(METHOD) != Method.TIDY) {
            placement.waive(Set.of(Guarantee.LAYERED), "gaps that differ between neighbours apply only to method=tidy");
        }
        double[] xs = switch (options.get(METHOD)) {
            case TIDY -> ContourPacker.pack(new SpacedBoxes(tree, gaps, aligned), gap);
            case REINGOLD_TILFORD -> GridColumns.reingoldTilford(tree, gap);
            case PREORDER -> GridColumns.preorder(tree, gap);
            case INORDER -> GridColumns.inorder(tree, gap);
            case POSTORDER -> GridColumns.postorder(tree, gap);
        };
        Layers layers = new Layers(tree, gaps, options.get(IN_LAYER), aligned);
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, xs[node], layers.top(node) + tree.height(node) / 2);
        }
        EdgeStyle style = options.get(EDGES);
        placement.routeEdges(node -> layers.edge(node, placement.x(tree.parent(node)), placement.x(node), style));
    }

    /** The boxes with their gaps. Aligned leaves reserve their columns down to the last layer. */
    private static final class SpacedBoxes extends TreeBoxes {
        private final EffectiveGaps gaps;
        private final boolean aligned;

        SpacedBoxes(Tree<?> tree, EffectiveGaps gaps, boolean aligned) {
            super(tree);
            this.gaps = gaps;
            this.aligned = aligned;
        }

        @Override
        public double bottom(int node) {
            return aligned && tree.isLeaf(node) ? tree.maxDepth() + 1 : super.bottom(node);
        }

        @Override
        public double gap(int left, int right, double usual) {
            return gaps.between(left, right);
        }
    }

    /** The ways to place nodes along their layers. */
    public enum Method {
        /** As close as the contours allow, with parents centred and small subtrees spread evenly. For any tree. */
        TIDY,
        /** Tidy on a grid, with an only child one step to its {@link Side}. For any tree. */
        REINGOLD_TILFORD,
        /** One column for each node, a parent before its children. */
        PREORDER,
        /** One column for each node, a parent between its children. Only for binary trees. */
        INORDER,
        /** One column for each node, a parent after its children. */
        POSTORDER
    }
}
