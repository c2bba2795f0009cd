package dev.espalier.picture.fit;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.SizedTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to draw a tree, among those that the user left open.
 *
 * @param layout the layout
 * @param options its options, without gaps unless the user gave them
 * @param wrap the width at which labels wrap, in em; 0 for as the style says
 * @param penalty how much larger its text must be than that of the usual way, to be preferred
 */
record Candidate(Layout layout, Options options, double wrap, double penalty) {
    private static final double OTHER_LAYOUT = 1.15;
    private static final double OTHER_VARIANT = 1.1;
    private static final double OTHER_DIRECTION = 1.06;
    /** For text on its side, and for a sentence or a search tree that does not run from left to right. */
    private static final double AWKWARD_DIRECTION = 1.4;

    private static final double OTHER_WRAP = 1.12;
    private static final double[] WRAPS = {80, 30, 16, 10};

    /** Returns a layout's variants in each direction that is open, the usual way first. */
    static List<Candidate> of(Layout layout, Options given, Tree<?> tree, boolean first) {
        Direction usual = canTurn(layout, given) ? PageFit.direction(tree, layout.labels()) : Direction.DOWN;
        List<Candidate> candidates = new ArrayList<>();
        for (Options variant : variants(layout, given, tree)) {
            double penalty = (first ? 1 : OTHER_LAYOUT) * (candidates.isEmpty() ? 1 : OTHER_VARIANT);
            if (variant.isSet(Layout.DIRECTION) || !canTurn(layout, variant)) {
                candidates.add(new Candidate(layout, variant, 0, penalty));
                continue;
            }
            boolean twoSided = layout.traits(variant).root() == Traits.Root.ON_TOP;
            Set<Direction> directions =
                    new LinkedHashSet<>(List.of(usual == Direction.BOTH && !twoSided ? Direction.RIGHT : usual));
            if (!tree.has(Attribute.DIRECTION)) {
                directions.addAll(List.of(Direction.RIGHT, Direction.DOWN));
                directions.addAll(twoSided && tree.childCount(0) > 1 ? List.of(Direction.BOTH) : List.of());
            }
            for (Direction direction : directions) {
                boolean awkward = direction.isHorizontal()
                        ? tree.has(Attribute.SIDE) || tree.property(Attribute.GENRE) == Genre.PARSE_TREE
                        : layout.labels() == Labels.OUTSIDE;
                candidates.add(new Candidate(
                        layout,
                        variant.with(Layout.DIRECTION, direction),
                        0,
                        penalty * (direction == usual ? 1 : awkward ? AWKWARD_DIRECTION : OTHER_DIRECTION)));
            }
        }
        return candidates;
    }

    private static List<Options> variants(Layout layout, Options given, Tree<?> tree) {
        List<Options> open = layout.variants(tree).stream()
                .filter(variant -> Collections.disjoint(variant.given(), given.given()))
                .map(given::with)
                .toList();
        Predicate<Options> usual = variant ->
                variant.given().stream().allMatch(option -> variant.get(option).equals(given.get(option)));
        return Stream.concat(
                        Stream.of(open.stream().filter(usual).findFirst().orElse(given)),
                        open.stream().filter(usual.negate()))
                .toList();
    }

    /** Returns this way with each other width of wrapping that matters to labels so many em long. */
    Stream<Candidate> wrapped(double longestLabel) {
        return IntStream.range(0, WRAPS.length)
                .filter(i -> WRAPS[Math.min(i + 1, WRAPS.length - 1)] < longestLabel)
                .mapToObj(i -> new Candidate(layout, options, WRAPS[i], penalty * OTHER_WRAP));
    }

    <N> SizedTree<N> measure(Request<N> request) {
        return SizedTree.of(
                request.tree(),
                layout,
                options,
                wrap == 0 ? request.style() : request.style().with(Style.WRAP, wrap));
    }

    static boolean canTurn(Layout layout, Options options) {
        return layout.traits(options).growth() == Traits.Growth.ONE_WAY;
    }
}
