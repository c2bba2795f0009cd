package dev.espalier.model;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs a layout, which draws one tree growing down, and adds directions, forests and drawing nodes as points. */
final class Arranger {
    private static final double PAGE_ASPECT = Math.sqrt(2);

    /** The guarantees that still hold when the two halves of a mind map are laid out separately. */
    private static final Set<Guarantee> KEPT_BY_MIND_MAPS =
            Set.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.STRAIGHT_EDGES);

    /** The guarantees that need all of a node's children in one row. */
    private static final Set<Guarantee> RULED_OUT_BY_ASSISTANTS = Set.of(
            Guarantee.STRAIGHT_EDGES,
            Guarantee.LAYERED,
            Guarantee.CENTERED,
            Guarantee.CONGRUENT,
            Guarantee.SYMMETRIC,
            Guarantee.PORTED,
            Guarantee.HANGING);

    private final Layout layout;
    private final Options options;
    private final Traits traits;
    private final Direction direction;
    private final List<String> warnings = new ArrayList<>();

    Arranger(Layout layout, Options given) {
        this.layout = layout;
        for (Option<?> option : given.given()) {
            if (!option.equals(Layout.DIRECTION)
                    && !option.equals(Layout.POINTS)
                    && !layout.options().contains(option)) {
                warnings.add(option.name() + " does not apply to the " + layout.id() + " layout");
            }
        }
        Options effective = given.get(Layout.POINTS)
                ? given.withDefault(Layout.GAP, 1.0).withDefault(Layout.LEVEL_GAP, 1.0)
                : given;
        if (given.get(Layout.DIRECTION) == Direction.BOTH
                && !layout.traits(given).canGrowBothWays()) {
            warnings.add("direction both does not apply to the " + layout.id() + " layout, "
                    + (layout.traits(given).root() == Traits.Root.ON_TOP
                            ? "whose root cannot be shared by two halves"
                            : "whose children are not all on one side of their parent"));
            effective = effective.with(Layout.DIRECTION, Direction.DOWN);
        }
        options = effective;
        traits = layout.traits(effective);
        direction = effective.get(Layout.DIRECTION);
    }

    <N> Drawing<N> draw(Tree<N> given) {
        Progress.step("placing nodes", 0, 1);
        Tree<N> tree = options.get(Layout.POINTS) ? given.asPoints() : given;
        if (Subtrees.areIn(tree)) {
            return new SubtreeArranger<>(tree, layout, options).draw(warnings);
        }
        Tree<N> downward = direction.isHorizontal() ? tree.transposed() : tree;
        Placement placement = tree.rootCount() == 1
                ? placeTree(downward)
                : traits.showsWeights() ? placeUnderOneRoot(downward) : placeForest(downward);
        placement.seal();
        Set<Guarantee> guarantees = guaranteesFor(tree, placement);
        warnings.addAll(placement.warnings);
        return new Drawing<>(
                tree,
                layout,
                options,
                placement,
                new Drawing.Promises(guarantees, ownGuarantees(placement), List.of()),
                warnings,
                Map.of());
    }

    /** Returns the layout's guarantees, less those that this tree rules out. Warns of what the layout cannot honour in it. */
    private Set<Guarantee> guaranteesFor(Tree<?> tree, Placement placement) {
        Set<Guarantee> guarantees = EnumSet.noneOf(Guarantee.class);
        guarantees.addAll(layout.guarantees(options));
        guarantees.addAll(placement.promised);
        guarantees.removeAll(placement.waived);
        boolean hasCustomGaps = tree.has(Gaps.ABOVE) || tree.property(Gaps.BETWEEN) != null;
        if (hasCustomGaps && layout.options().contains(Layout.COUSIN_GAP)) {
            guarantees.removeAll(List.of(Guarantee.CONGRUENT, Guarantee.SYMMETRIC, Guarantee.GRID));
            guarantees.removeAll(
                    tree.has(Gaps.ABOVE) ? List.of(Guarantee.PORTED, Guarantee.STRAIGHT_EDGES) : List.of());

        } else if (hasCustomGaps) {
            warnings.add("the tree's own gaps do not apply to the " + layout.id() + " layout");
        }
        boolean hasAssistants = Assistants.anyIn(tree);
        if (hasAssistants && traits.placesAssistants()) {
            guarantees.removeAll(RULED_OUT_BY_ASSISTANTS);
            guarantees.add(Guarantee.ASSISTANTS_BESIDE);
        } else if (hasAssistants) {
            warnings.add("the " + layout.id() + " layout draws assistants as it does other children; `layout=compact`"
                    + " and `layout=boxes` put them beside the stem");
        }
        if ((tree.has(Gaps.BREADTH) || tree.property(Gaps.BETWEEN) != null)
                && layout.options().contains(Layout.COUSIN_GAP)) {
            guarantees.remove(Guarantee.EVEN_LEAVES);
        }
        if (direction == Direction.BOTH) {
            guarantees.retainAll(KEPT_BY_MIND_MAPS);
        }
        guarantees.remove(Guarantee.OWN);
        guarantees.addAll(required(traits));
        return guarantees;
    }

    /** Returns what holds for every drawing with some traits. */
    static Set<Guarantee> required(Traits traits) {
        Set<Guarantee> required = EnumSet.noneOf(Guarantee.class);
        if (traits.hasEdges()) {
            required.add(Guarantee.ATTACHED);
        }
        if (traits.hasCells()) {
            required.add(Guarantee.CLOSED_CELLS);
        }
        return required;
    }

    private List<OwnGuarantee> ownGuarantees(Placement placement) {
        List<OwnGuarantee> own = new ArrayList<>(layout.ownGuarantees(options));
        for (OwnGuarantee waived : placement.waivedOwn) {
            if (!own.remove(waived)) {
                throw fault("waives " + waived
                        + ", which is not among its ownGuarantees; declare each once, as a constant");
            }
        }
        return direction == Direction.BOTH ? List.of() : own;
    }

    private <N> Placement placeUnderOneRoot(Tree<N> forest) {
        int[] nodes = IntStream.range(Tree.NONE, forest.size()).toArray();
        int[] parents = Arrays.stream(nodes)
                .map(node -> node == Tree.NONE ? Tree.NONE : forest.parent(node) + 1)
                .toArray();
        Tree<N> tree = forest.rearranged(parents, nodes, nodes, forest.node(0));
        Placement joined = new Placement(tree);
        joined.addedRoot = true;
        placeDownward(tree, joined);
        return Part.join(forest, List.of(new Part(joined, local -> local - 1, Transform.IDENTITY)));
    }

    private Placement placeForest(Tree<?> forest) {
        List<Placement> placements = new ArrayList<>();
        List<Box> bounds = new ArrayList<>();
        for (int root = 0; root != Tree.NONE; root = forest.nextSibling(root)) {
            Tree<?> tree = forest.subtree(root);
            Placement placement = Progress.step("laying out trees", root, forest.size(), () -> placeTree(tree));
            placements.add(placement);
            bounds.add(placement.bounds(tree, traits.hasEdges()));
        }
        long scaled = placements.stream()
                .filter(placement -> placement.promised.contains(Guarantee.FAITHFUL_DEPTHS))
                .count();
        if (scaled > 1 && options.get(Layout.AXIS) == Axis.NONE) {
            warnings.add("each tree has a scale of its own, which nothing shows; give `" + layout.id() + ".axis=bar`");
        }
        double gap = Math.max(2 * options.get(Layout.GAP), options.get(Layout.LEVEL_GAP));
        Size shape = layout.options().contains(Layout.ASPECT) ? options.get(Layout.ASPECT) : new Size(PAGE_ASPECT, 1);
        double aspect = shape.width() / shape.height();
        List<Transform> moves = ForestPacker.pack(bounds, gap, direction.isHorizontal() ? 1 / aspect : aspect);
        List<Part> parts = new ArrayList<>();
        for (int root = 0; root != Tree.NONE; root = forest.nextSibling(root)) {
            int first = root;
            parts.add(new Part(placements.get(parts.size()), local -> first + local, moves.get(parts.size())));
        }
        return Part.join(forest, parts);
    }

    private Placement placeTree(Tree<?> tree) {
        if (direction != Direction.BOTH || tree.childCount(0) < 2) {
            return placeDownward(tree);
        }
        return MindMap.place(
                tree, this::placeDownward, layout.guarantees(options).contains(Guarantee.FAITHFUL_DEPTHS));
    }

    private Placement placeDownward(Tree<?> tree) {
        return placeDownward(tree, new Placement(tree));
    }

    private Placement placeDownward(Tree<?> tree, Placement placement) {
        if (traits.showsWeights()) {
            Weights.of(tree).checkShown(placement);
        }
        try {
            layout.place(tree, withDownwardSize(layout, options), placement);
        } finally {
            // A cancellation must reach the caller as such, even if the layout has wrapped or swallowed it.
            Progress.check();
        }
        if (!traits.hasCells() && placement.cells != null) {
            throw fault("gives cells, which its traits do not say; state Traits.withCells");
        }
        int withoutCell = traits.hasCells() ? placement.completeCells() : Tree.NONE;
        if (withoutCell != Tree.NONE) {
            throw fault("gave " + tree.describe(withoutCell) + " no cell; give every node one, if only of no area");
        }
        placement.seal();
        for (int node = 0; node < tree.size(); node++) {
            if (!Double.isFinite(placement.x(node)) || !Double.isFinite(placement.y(node))) {
                throw fault(
                        "put " + tree.describe(node) + " at (" + placement.x(node) + ", " + placement.y(node) + ")");
            }
        }
        if (tree.has(Attribute.EXIT) && traits.hasEdges()) {
            Exits.applyTo(tree, layout, options, placement);
        }
        if (!traits.isStated() && placement.leafAxes.isEmpty()) {
            placement.leafAxes.addAll(AssumedLeafAxes.of(tree, traits, placement));
        }
        return placement;
    }

    static Options withDownwardSize(Layout layout, Options options) {
        Direction direction = options.get(Layout.DIRECTION);
        Options downward = options;
        for (Option<Size> option : List.of(Layout.SIZE, Layout.ASPECT)) {
            if (direction.isHorizontal() && layout.options().contains(option)) {
                Size size = options.get(option);
                // Each half of a mind map has half of the width.
                double along = (option.equals(Layout.ASPECT) && direction == Direction.BOTH)
                        ? Math.max(size.width() / 2, size.height() / 999_999)
                        : size.width();
                downward = downward.with(option, new Size(/* width= */ size.height(), /* height= */ along));
            }
        }
        return downward;
    }

    private IllegalStateException fault(String what) {
        return new IllegalStateException("the " + layout.id() + " layout " + what);
    }
}
