package dev.espalier.picture.fit;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to draw a tree, among those that the user left open.
 *
 * @param layout the layout
 * @param options its options, without gaps unless the user gave them
 * @param wrap the width at which labels wrap, in em; 0 for as the style says
 * @param handicap how much larger its text must be than that of the usual way, to be preferred
 */
record Candidate(Layout layout, Options options, double wrap, double handicap) {
    private static final double OTHER_LAYOUT = 1.15;
    private static final double OTHER_VARIANT = 1.1;
    private static final double OTHER_DIRECTION = 1.06;
    /** For text on its side, and for a sentence or a search tree that does not run from left to right. */
    private static final double AWKWARD_DIRECTION = 1.4;

    private static final double OTHER_WRAP = 1.12;
    private static final double[] WRAPS = {80, 30, 16, 10};

    /** Returns a layout's variants in each direction that is open, the usual way first. */
    static List<Candidate> of(Layout layout, Options given, Tree<?> tree, boolean first) {
        Direction usual = Setting.turns(layout, given) ? PageFit.direction(tree, layout.labels()) : Direction.DOWN;
        List<Candidate> trials = new ArrayList<>();
        for (Options variant : variants(layout, given, tree)) {
            double handicap = (first ? 1 : OTHER_LAYOUT) * (trials.isEmpty() ? 1 : OTHER_VARIANT);
            if (variant.isSet(Layout.DIRECTION) || !Setting.turns(layout, variant)) {
                trials.add(new Candidate(layout, variant, 0, handicap));
                continue;
            }
            boolean twoSided = layout.guarantees(variant).contains(Guarantee.DOWNWARD);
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
                trials.add(new Candidate(
                        layout,
                        variant.with(Layout.DIRECTION, direction),
                        0,
                        handicap * (direction == usual ? 1 : awkward ? AWKWARD_DIRECTION : OTHER_DIRECTION)));
            }
        }
        return trials;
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
                .mapToObj(i -> new Candidate(layout, options, WRAPS[i], handicap * OTHER_WRAP));
    }

    <N> Setting<N> set(Tree<N> tree) {
        return new Setting<>(
                layout,
                wrap == 0
                        ? tree
                        : tree.withProperty(
                                StyleColumns.STYLE, StyleColumns.style(tree).with(Style.WRAP, wrap)),
                options);
    }

    /** Returns the flags that fix this way with some gaps, less what was given. */
    String flags(Options given, Options gaps, boolean layoutOpen) {
        StringJoiner flags = new StringJoiner(" ");
        if (layoutOpen) {
            flags.add("-l " + layout.id());
        }
        Options all = options.with(gaps);
        all.given().stream()
                .filter(option -> layoutOpen || !given.isSet(option))
                .forEach(option -> flags.add(flag(option, all)));
        return wrap == 0
                ? flags.toString()
                : flags.add("--wrap " + Style.WRAP.format(wrap)).toString();
    }

    private static <T> String flag(Option<T> option, Options options) {
        boolean common = List.<Option<?>>of(Layout.DIRECTION, Layout.EDGES, Layout.GAP, Layout.LEVEL_GAP)
                .contains(option);
        return (common ? "--" + option.name() + " " : "-O " + option.name() + "=") + option.format(options.get(option));
    }
}
