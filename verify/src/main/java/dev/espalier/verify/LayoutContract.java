package dev.espalier.verify;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.OwnGuarantee;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tests that every layout should pass: its guarantees hold on every tree of up to 9 nodes, on random families, with
 * sized nodes, labels and branch lengths, in forests, in each direction and on a path of 100,000 nodes; labelled ladders,
 * brooms and stars stay within a polynomial size; and it draws the same way twice. A case also fails if a guarantee
 * cannot be checked, if one is waived for a tree that has no sizes, labels or lengths, or if stated
 * {@linkplain Layout#traits traits} do not hold. The layout's {@linkplain Layout#ownGuarantees own guarantees} count
 * like any other. Label rooms must lie within their cells. A layout that shows weights also gets amounts from 1e-9 to
 * 1e12, with zeros and with amounts at inner nodes.
 *
 * <p>It needs no test framework. With JUnit:
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; contract() {
 *     return LayoutContract.of(new MyLayout()).cases().map(c -&gt; dynamicTest(c.name(), c::run));
 * }
 * </pre>
 *
 * <p>The system property {@code espalier.contract.small=true} leaves out the large trees, for mutation tests.
 */
public final class LayoutContract {
    private static final int MAX_NODES_SHOWN = 60;

    /** Label rooms are slow to make and to check, and are no different in larger trees. */
    private static final int MAX_NODES_WITH_ROOMS = 1000;

    /** The longest side of a drawing of n labelled nodes may be at most this many times n². */
    private static final double MAX_SIDE_FACTOR = 20;

    private static final List<TreeKind> DEEP_OR_WIDE =
            List.of(TreeKind.CATERPILLAR, TreeKind.FIBONACCI, TreeKind.RAKE, TreeKind.BROOM, TreeKind.STAR);

    private final Layout layout;
    private final Options options;
    private final Predicate<Tree<?>> accepted;

    private LayoutContract(Layout layout, Options options, Predicate<Tree<?>> accepted) {
        this.layout = layout;
        this.options = options;
        this.accepted = accepted;
    }

    /** Returns the contract of a layout with its default options. */
    public static LayoutContract of(Layout layout) {
        return of(layout, Options.DEFAULTS);
    }

    /** Returns the contract of a layout with some options. */
    public static LayoutContract of(Layout layout, Options options) {
        return new LayoutContract(layout, options, tree -> true);
    }

    /** Returns this contract for binary trees only. The layout must reject others with an {@link InputException}. */
    public LayoutContract forBinaryTrees() {
        return new LayoutContract(
                layout, options, tree -> IntStream.range(0, tree.size()).allMatch(node -> tree.childCount(node) <= 2));
    }

    /** Returns the cases, each of which throws an {@link AssertionError} if the layout fails it. */
    public Stream<Case> cases() {
        Options points = options.with(Layout.POINTS, true);
        Stream<Case> small = Stream.of(
                named("every tree up to 9 nodes", () -> TestTrees.allUpTo(9).forEach(tree -> checkBare(tree, points))),
                named("random families", () -> families(300).forEach(tree -> checkBare(tree, points))),
                named(
                        "sized nodes",
                        () -> families(120).forEach(tree -> check(TestTrees.withRandomSizes(tree, 1), options))),
                named("labels outside the boxes", this::labels),
                named("branch lengths, some of them 0", this::lengths),
                named("forests in every direction", this::forests),
                named("an interrupt stops it", () -> InterruptCase.check(layout, options)),
                named("the same drawing twice", this::repeatable));
        Stream<Case> large = Stream.of(
                named("a path of 100,000 nodes", () -> checkBare(TreeKind.PATH.generate(100_000, 0), points)),
                named(
                        "labelled ladders, brooms and stars",
                        () -> DEEP_OR_WIDE.forEach(kind -> staysPolynomial(kind, 3000))));
        Stream<Case> weighed = layout.traits(options).showsWeights()
                ? Stream.of(named("amounts from 1e-9 to 1e12, some of them 0", this::amounts))
                : Stream.empty();
        return Streams.concat(small, weighed, Boolean.getBoolean("espalier.contract.small") ? Stream.empty() : large);
    }

    /** Draws a tree, and throws an {@link AssertionError} unless every guarantee holds. Returns the drawing. */
    public static <N> Drawing<N> assertGuarantees(Layout layout, Tree<N> tree, Options options) {
        Drawing<N> drawing = layout.draw(tree, options);
        for (Verdict verdict : Verifier.check(drawing)) {
            if (!verdict.holds()) {
                throw new AssertionError(layout.id() + " " + options + " breaks " + verdict.id() + " on " + show(tree)
                        + ": " + verdict.finding());
            }
        }
        return drawing;
    }

    private Case named(String name, Runnable body) {
        return new Case((layout.id() + " " + options).strip() + ": " + name, body);
    }

    private static Stream<Tree<String>> families(int nodes) {
        return Arrays.stream(TreeKind.values())
                .flatMap(kind -> IntStream.rangeClosed(1, 3).mapToObj(seed -> kind.generate(nodes / seed, seed)));
    }

    private static Tree<String> labelled(Tree<String> tree) {
        Random random = new Random(tree.size());
        return tree.withSizes(node -> new Size(6, 6))
                .withLabelSizes(node -> random.nextInt(8) == 0
                        ? Size.ZERO
                        : new Size(5 + random.nextInt(120), random.nextInt(9) == 0 ? 28 : 14));
    }

    private void labels() {
        List<Drawing<?>> drawings = families(120)
                .flatMap(tree -> check(labelled(tree), options).stream())
                .toList();
        if (layout.guarantees(options).contains(Guarantee.LABELS_APART)
                && drawings.stream()
                        .noneMatch(drawing ->
                                Verifier.check(drawing, Guarantee.LABELS_APART).holds())) {
            throw new AssertionError(layout.id() + " " + options + " promises labels-apart, but places no label");
        }
    }

    private void lengths() {
        families(40).forEach(shape -> {
            Tree<String> tree = labelled(TestTrees.withRandomLengths(shape, 0.4, shape.size()));
            check(tree, options);
            check(tree, options.with(Layout.DIRECTION, Direction.BOTH).with(Layout.POINTS, true));
        });
    }

    private void amounts() {
        Stream.concat(TestTrees.allUpTo(5), families(90))
                .flatMap(shape -> CellCases.weighed(labelled(shape)))
                .forEach(tree -> check(tree, options));
        CellCases.weighed(labelled(forest()))
                .forEach(forest -> check(forest, options.with(Layout.DIRECTION, Direction.LEFT)));
    }

    /** A layout with no bound on its size may reject such a tree, but must not return a huge drawing. */
    private void staysPolynomial(TreeKind kind, int nodes) {
        Optional<Drawing<?>> drawing;
        try {
            drawing = check(labelled(kind.generate(nodes, 1)), options);
        } catch (InputException refused) {
            return;
        }
        double side = drawing.map(Drawing::bounds)
                .map(box -> Math.max(box.width(), box.height()))
                .orElse(0.0);
        double unit = Math.max(1, Math.max(options.get(Layout.GAP), options.get(Layout.LEVEL_GAP)) / 30);
        if (!(side <= MAX_SIDE_FACTOR * unit * nodes * nodes)) {
            throw new AssertionError(layout.id() + " " + options + " draws a labelled "
                    + kind.name().toLowerCase(Locale.ROOT) + " of " + nodes + " nodes with a side of " + side);
        }
    }

    private Tree<String> forest() {
        Random random = new Random(1);
        return TestTrees.forest(
                Stream.concat(TestTrees.allUpTo(3), families(24))
                        .filter(accepted)
                        .toList(),
                node -> 0.1 + random.nextDouble());
    }

    private void forests() {
        Tree<String> forest = forest();
        for (Direction direction : Direction.values()) {
            Options directed = options.with(Layout.DIRECTION, direction);
            check(forest, directed.with(Layout.POINTS, true));
            check(TestTrees.withRandomSizes(forest, 2), directed);
        }
    }

    private void repeatable() {
        Tree<String> tree = TestTrees.withRandomSizes(TreeKind.BINARY.generate(40, 1), 1);
        Drawing<String> first = layout.draw(tree, options);
        Drawing<String> second = layout.draw(tree, options);
        for (int node = 0; node < tree.size(); node++) {
            if (!first.boxAt(node).equals(second.boxAt(node))
                    || !first.outlineAt(node).equals(second.outlineAt(node))
                    || !first.labelRoomsAt(node).equals(second.labelRoomsAt(node))
                    || (node > 0 && !first.edgeAt(node).equals(second.edgeAt(node)))) {
                throw new AssertionError(
                        layout.id() + " draws " + tree.describe(node) + " differently the second time");
            }
        }
    }

    /** Checks a tree with no sizes, labels or lengths. Such a tree gives a layout no reason to waive a guarantee. */
    private void checkBare(Tree<?> tree, Options chosen) {
        check(tree, chosen).ifPresent(drawing -> {
            List<String> withdrawn = Stream.concat(
                            Sets.difference(layout.guarantees(drawing.options()), drawing.guarantees()).stream()
                                    .sorted()
                                    .map(Guarantee::id),
                            layout.ownGuarantees(drawing.options()).stream()
                                    .map(OwnGuarantee::id)
                                    .filter(id -> drawing.ownGuarantees().stream()
                                            .noneMatch(kept -> kept.id().equals(id))))
                    .toList();
            if (!withdrawn.isEmpty() && drawing.options().get(Layout.DIRECTION) != Direction.BOTH) {
                throw new AssertionError(layout.id() + " " + chosen + " withdraws " + withdrawn.get(0) + " on "
                        + show(tree) + ", which has no data to rule it out");
            }
            if (TraitChecks.areStatedBy(layout)) {
                try {
                    TraitChecks.check(drawing);
                } catch (Violation broken) {
                    throw new AssertionError(
                            layout.id() + " " + chosen + " states \"" + drawing.traits() + "\", but on " + show(tree)
                                    + " " + broken.getMessage(),
                            broken);
                }
            }
        });
    }

    /** Returns the checked drawing, or nothing if the layout correctly rejects the tree. */
    private Optional<Drawing<?>> check(Tree<?> tree, Options chosen) {
        if (accepted.test(tree)) {
            Drawing<?> drawing = assertGuarantees(layout, tree, chosen);
            try {
                if (drawing.traits().hasCells() && tree.size() <= MAX_NODES_WITH_ROOMS) {
                    CellCases.checkLabelRooms(drawing);
                }
            } catch (Violation broken) {
                throw new AssertionError(
                        layout.id() + " " + chosen + " on " + show(tree) + ": " + broken.getMessage(), broken);
            }
            return Optional.of(drawing);
        }
        try {
            layout.draw(tree, chosen);
        } catch (InputException refused) {
            return Optional.empty();
        }
        throw new AssertionError(layout.id() + " " + chosen + " should refuse " + show(tree));
    }

    private static String show(Tree<?> tree) {
        return tree.size() <= MAX_NODES_SHOWN ? TestTrees.shapeOf(tree) : "a tree of " + tree.size() + " nodes";
    }

    /** One test of this contract, or of a reader's or a renderer's. */
    public static final class Case implements Runnable {
        private final String name;
        private final Runnable body;

        Case(String name, Runnable body) {
            this.name = name;
            this.body = body;
        }

        /** Returns a name for test reports. */
        public String name() {
            return name;
        }

        @Override
        public void run() {
            body.run();
        }
    }
}
