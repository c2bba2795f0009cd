package dev.espalier.model;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws a tree whose {@link Subtrees} have layouts of their own: the innermost first, each then a box in the next. */
final class SubtreeArranger<N> {
    private final Tree<N> tree;
    private final Layout layout;
    private final Options options;

    /** The nodes of each part in preorder, with the roots of the subtrees that stand in it. Part 0 is the outermost. */
    private final List<List<Integer>> members = new ArrayList<>(List.of(new ArrayList<>()));

    /** For each node, the part that has the edge above it, and its index there. */
    private final int[] outerPart;

    private final int[] outerIndex;

    /** For the root of a subtree, the part that it begins; 0 for any other node. */
    private final int[] ownPart;

    private final Map<Integer, Drawing<N>> drawings = new HashMap<>();

    /** By part: the room that it takes in the part round it, in its own coordinates. */
    private final Map<Integer, Box> rooms = new HashMap<>();

    /** By the root of a subtree: the edge that leads to it, in the coordinates of the part round it. */
    private final Map<Integer, Curve> joins = new HashMap<>();

    SubtreeArranger(Tree<N> tree, Layout layout, Options options) {
        this.tree = tree;
        this.layout = layout;
        this.options = options;
        outerPart = new int[tree.size()];
        outerIndex = new int[tree.size()];
        ownPart = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            outerPart[node] = tree.depth(node) == 0 ? 0 : partOf(tree.parent(node));
            outerIndex[node] = members.get(outerPart[node]).size();
            members.get(outerPart[node]).add(node);
            if (tree.get(Subtrees.CHOICE, node) != null) {
                ownPart[node] = members.size();
                members.add(new ArrayList<>(List.of(node)));
            }
        }
    }

    /** Returns the part that places a node. */
    private int partOf(int node) {
        return ownPart[node] > 0 ? ownPart[node] : outerPart[node];
    }

    private int indexOf(int node) {
        return ownPart[node] > 0 ? 0 : outerIndex[node];
    }

    private Drawing<N> drawing(int part) {
        return requireNonNull(drawings.get(part));
    }

    Drawing<N> draw(List<String> warned) {
        Traits traits = layout.traits(options);
        if (traits.hasCells() || !traits.hasEdges()) {
            throw new InputException(
                    "the " + layout.id() + " layout has cells or no edges, so no subtree of it can have"
                            + " another layout; draw the whole with one such as `layout=boxes`");
        }
        for (int part = members.size() - 1; part >= 0; part--) {
            int number = part;
            drawings.put(
                    part,
                    Progress.step(
                            "placing subtrees", members.size() - 1 - part, members.size(), () -> drawPart(number)));
        }
        List<Drawing<?>> parts = IntStream.range(0, members.size())
                .<Drawing<?>>mapToObj(this::drawing)
                .toList();
        Set<String> warnings = new LinkedHashSet<>(warned);
        parts.forEach(part -> warnings.addAll(part.warnings()));
        Drawing.Promises promises = new Drawing.Promises(commonGuarantees(parts, warnings), List.of(), parts);
        return new Drawing<>(tree, layout, options, joined(), promises, List.copyOf(warnings), Map.of());
    }

    /** A subtree's box is tight at first. One whose root cannot then be reached gets a margin, along which its edge runs. */
    private Drawing<N> drawPart(int part) {
        int[] nodes = Ints.toArray(members.get(part));
        Tree<N> selected = tree.select(nodes).with(Subtrees.CHOICE, i -> null);
        int[] standIns = IntStream.range(part == 0 ? 0 : 1, nodes.length)
                .filter(i -> ownPart[nodes[i]] > 0)
                .toArray();
        Subtrees.Choice choice = part == 0 ? null : tree.get(Subtrees.CHOICE, nodes[0]);
        Layout chosen = choice == null ? layout : choice.layout();
        Options given = choice == null ? options : choice.within(options);
        if (standIns.length == 0) {
            return chosen.draw(selected, given);
        }
        Options withBoxes = withSizesCounting(chosen, given);
        settleRooms(Arrays.stream(standIns).map(i -> nodes[i]).toArray(), given.get(Layout.DIRECTION));
        double[] margins = new double[nodes.length];
        IntPredicate isStandIn = i -> Arrays.binarySearch(standIns, i) >= 0;
        Tree<N> unlabelled = selected.withLabelSizes(
                i -> isStandIn.test(i) ? Size.ZERO : new Size(selected.labelWidth(i), selected.labelHeight(i)));
        for (int round = 0; ; round++) {
            Drawing<N> outer = chosen.draw(
                    unlabelled.withSizes(i -> {
                        Box box = isStandIn.test(i) ? room(ownPart[nodes[i]]).grown(margins[i]) : null;
                        return box == null
                                ? new Size(selected.width(i), selected.height(i))
                                : new Size(box.width(), box.height());
                    }),
                    withBoxes);
            SubtreeJoins joiner = new SubtreeJoins(outer);
            List<Integer> blocked = new ArrayList<>();
            for (int i : standIns) {
                if (selected.depth(i) > 0) {
                    joiner.join(i, drawing(ownPart[nodes[i]]), room(ownPart[nodes[i]]), margins[i])
                            .ifPresentOrElse(edge -> joins.put(nodes[i], edge), () -> blocked.add(i));
                }
            }
            if (blocked.isEmpty()) {
                return outer;
            }
            (round == 0 ? blocked : Ints.asList(standIns)).forEach(i -> margins[i] = withBoxes.get(Layout.GAP));
        }
    }

    private Box room(int part) {
        return requireNonNull(rooms.get(part));
    }

    /** A root may lie a little below the top of its drawing. Siblings that grow the same way get equal room above, to stay in line. */
    private void settleRooms(int[] tops, Direction direction) {
        Transform turn = direction.fromDown();
        IntFunction<Box> bounds = top -> drawing(ownPart[top]).bounds().transformed(turn.inverse());
        IntToDoubleFunction rootTop = top ->
                drawing(ownPart[top]).boxAt(0).transformed(turn.inverse()).top();
        IntPredicate growsAlike = top -> drawing(ownPart[top]).options().get(Layout.DIRECTION) == direction;
        Map<Integer, Double> headroom = new HashMap<>();
        Arrays.stream(tops)
                .filter(growsAlike)
                .forEach(top -> headroom.merge(
                        tree.parent(top),
                        rootTop.applyAsDouble(top) - bounds.apply(top).top(),
                        Math::max));
        for (int top : tops) {
            Box own = bounds.apply(top);
            double start = growsAlike.test(top)
                    ? Math.min(own.top(), rootTop.applyAsDouble(top) - headroom.getOrDefault(tree.parent(top), 0.0))
                    : own.top();
            rooms.put(ownPart[top], new Box(own.left(), start, own.width(), own.bottom() - start).transformed(turn));
        }
    }

    /** Among points, the box of a subtree still has its size. */
    private static Options withSizesCounting(Layout layout, Options options) {
        Options sized = options;
        for (Option<Double> gap : List.of(Layout.GAP, Layout.LEVEL_GAP)) {
            sized = options.get(Layout.POINTS) && layout.options().contains(gap) ? sized.withDefault(gap, 1.0) : sized;
        }
        return options.get(Layout.POINTS) ? sized.with(Layout.POINTS, false) : sized;
    }

    private Placement joined() {
        Transform back = options.get(Layout.DIRECTION).fromDown().inverse();
        Transform[] moves = new Transform[members.size()];
        Placement whole = new Placement(tree);
        for (int part = 0; part < moves.length; part++) {
            int top = members.get(part).get(0);
            Transform move = part == 0
                    ? back
                    : SubtreeJoins.into(drawing(outerPart[top]).boxAt(outerIndex[top]), room(part))
                            .then(moves[outerPart[top]]);
            moves[part] = move;
            drawing(part).guides().forEach(guide -> whole.addGuide(guide.transformed(move)));
            drawing(part).remarks().forEach(whole::remark);
        }
        for (int node = 0; node < tree.size(); node++) {
            Drawing<N> part = drawing(partOf(node));
            Point center = moves[partOf(node)].apply(new Point(part.xAt(indexOf(node)), part.yAt(indexOf(node))));
            whole.put(node, center.x(), center.y());
        }
        whole.routeEdges(node -> (ownPart[node] > 0
                        ? requireNonNull(joins.get(node))
                        : drawing(outerPart[node]).edgeAt(outerIndex[node]))
                .transformed(moves[outerPart[node]]));
        whole.placeLabels(node -> drawing(partOf(node))
                .labelAt(indexOf(node))
                .map(spot -> spot.transformed(moves[partOf(node)]))
                .orElse(null));
        whole.measureDepths((node, length) -> drawing(partOf(node))
                .beyondAt(indexOf(node), length)
                .map(moves[partOf(node)]::apply)
                .orElse(null));
        whole.seal();
        return whole;
    }

    private Set<Guarantee> commonGuarantees(List<Drawing<?>> parts, Set<String> warnings) {
        Set<Guarantee> common = EnumSet.of(Guarantee.ATTACHED, Guarantee.PLANAR, Guarantee.NO_OVERLAP);
        parts.forEach(part -> common.retainAll(part.guarantees()));
        if (parts.stream()
                .allMatch(part -> part.guarantees().contains(Guarantee.LABELS_APART)
                        || part.layout().labels() != Labels.OUTSIDE)) {
            common.add(Guarantee.LABELS_APART);
        }
        for (int part = 1; part < members.size(); part++) {
            Drawing<N> outer = drawing(outerPart[members.get(part).get(0)]);
            if (!outer.guarantees().contains(Guarantee.NO_OVERLAP)) {
                common.retainAll(Set.of(Guarantee.ATTACHED));
                warnings.add(
                        "the " + outer.layout().id() + " layout does not promise to keep clear of large boxes, so its"
                                + " subtrees may overlap; `layout=boxes` does");
            }
        }
        if (parts.stream()
                .anyMatch(part -> part.guarantees().contains(Guarantee.FAITHFUL_DEPTHS)
                        || part.guarantees().contains(Guarantee.FAITHFUL_LENGTHS))) {
            warnings.add(
                    "a scale of branch lengths holds only within the part that one layout draws, and not for the whole");
        }
        if (parts.stream().noneMatch(part -> part.layout().labels() == Labels.OUTSIDE)) {
            common.remove(Guarantee.LABELS_APART);
        }
        return common;
    }
}
