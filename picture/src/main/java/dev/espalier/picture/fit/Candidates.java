package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Genre;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the ways to draw a tree that a request leaves open. The usual way is always first. */
final class Candidates {
    /** Without a page, larger trees are laid out in no other form, and in no other direction. */
    static final int MOST_NODES_RESHAPED = 600;

    private static final int MOST_NODES_TURNED = 5000;

    private final Request<?> request;
    private final Tree<?> tree;

    Candidates(Request<?> request) {
        this.request = request;
        tree = request.tree();
    }

    /** On a screen the layout stays. It becomes a mind map or a variant only if the user named no layout. */
    List<Candidate> forScreen() {
        Layout layout = request.preferred();
        Candidate usual = directed(layout, List.of(request.given(layout))).get(0);
        List<Candidate> chosen = new ArrayList<>(List.of(usual));
        if (layout.labels() == Labels.INSIDE
                && usual.direction() == Direction.RIGHT
                && mayTurn(layout, request.given(layout))
                && tree.size() <= MOST_NODES_TURNED) {
            // The estimate put all leaves in one row, but a layout of boxes may stack them.
            chosen.add(0, usual.with(Options.of(Layout.DIRECTION, Direction.DOWN), 1));
            chosen.set(
                    1,
                    usual.with(
                            Options.DEFAULTS,
                            isReadAcross() ? Objective.AWKWARD_DIRECTION : Objective.OTHER_DIRECTION));
        }
        boolean leavesInLine = usual.traits().growth() == Traits.Growth.ONE_WAY
                && usual.traits().leaves() == Traits.Leaves.ON_A_LINE;
        if (request.mayChangeForm() && !leavesInLine && mayBeReshapedOnScreen()) {
            of(layout).stream()
                    .filter(other -> other.direction() == Direction.BOTH || other.direction() == usual.direction())
                    .skip(1)
                    .forEach(other -> chosen.add(other.with(Options.DEFAULTS, Objective.OTHER_FORM_ON_SCREEN)));
        }
        return chosen;
    }

    /** Trees with sizes of their own, search trees and sentences keep the shape that their readers expect. */
    boolean mayBeReshapedOnScreen() {
        return tree.size() <= MOST_NODES_RESHAPED && !tree.hasSize(0) && !isReadAcross() && !Subtrees.areIn(tree);
    }

    private boolean isReadAcross() {
        return tree.has(Attribute.SIDE)
                || Captions.hasCells(tree)
                || tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
    }

    /** On one page every layout that was offered takes part, in each variant and direction. */
    List<Candidate> forPage() {
        // A list or a mind map might have larger text, but would be no chart.
        boolean staysChart = Genre.isChart(tree) && takesAnyShape(request.preferred());
        return layouts()
                .limit(staysChart ? 1 : Long.MAX_VALUE)
                .flatMap(layout -> of(layout).stream())
                .flatMap(this::shapedForPage)
                .toList();
    }

    /** Returns whether the shape of a layout's drawing is to be that of the room on the page. */
    boolean isShapeOpen(Layout layout) {
        return takesAnyShape(layout) && !request.given(layout).isSet(Layout.ASPECT);
    }

    /** Gives a candidate whose shape is open that of the page, upright and lying if the paper may turn. */
    private Stream<Candidate> shapedForPage(Candidate candidate) {
        PageRoom page = requireNonNull(PageRoom.of(request.style()));
        return !isShapeOpen(candidate.layout())
                ? Stream.of(candidate)
                : Stream.of(false, true)
                        .map(page::sheet)
                        .distinct()
                        .map(sheet -> candidate.with(
                                Options.of(Layout.ASPECT, page.within(sheet, Size.ZERO)), candidate.penalty()));
    }

    /** Several pages are read downward, and right angles are easiest to follow over their borders. */
    List<Candidate> forSeveralPages() {
        List<Candidate> chosen = new ArrayList<>();
        for (Layout layout : layouts().toList()) {
            Candidate usual = of(layout).get(0);
            if (takesAnyShape(layout)) {
                shapedForPage(usual).limit(1).forEach(chosen::add);
            } else if (usual.traits().growth() == Traits.Growth.ONE_WAY) {
                Options options = request.given(layout).withDefault(Layout.DIRECTION, Direction.RIGHT);
                options = layout.options().contains(Layout.EDGES)
                        ? options.withDefault(Layout.EDGES, EdgeStyle.ELBOW)
                        : options;
                chosen.add(new Candidate(layout, options, 0, usual.penalty()));
            } else if (chosen.isEmpty() || usual.traits().hasRows()) {
                chosen.add(usual);
            }
        }
        return chosen;
    }

    /** Where no way has room for the labels, the tree's shape is what counts. Rows and stacks show little of that. */
    List<Candidate> forDensePage() {
        Layout layout = layouts()
                .filter(other -> !traits(other).hasRows() && !takesAnyShape(other) && keepsTracks(other))
                .findFirst()
                .orElse(request.preferred());
        List<Candidate> all = of(layout);
        Candidate usual = all.get(0);
        if (takesAnyShape(layout)) {
            return shapedForPage(usual).toList();
        }
        if (usual.traits().growth() != Traits.Growth.ONE_WAY) {
            return usual.traits().hasRows() ? List.of(usual) : all;
        }
        Direction wanted = Objects.requireNonNullElse(tree.get(Attribute.DIRECTION, 0), Direction.RIGHT);
        return List.of(usual.with(
                request.given(layout)
                        .withDefault(Layout.DIRECTION, wanted == Direction.BOTH ? Direction.RIGHT : wanted),
                1));
    }

    private Stream<Layout> layouts() {
        return request.offers().keySet().stream()
                .filter(layout -> layout.equals(request.preferred())
                        || (keepsTracks(layout) && !traits(layout).hasCells()));
    }

    private Traits traits(Layout layout) {
        return layout.traits(request.given(layout));
    }

    private boolean keepsTracks(Layout layout) {
        return traits(layout).leaves() != Traits.Leaves.SCATTERED
                || !LegendsAndTracks.of(tree).hasTracks();
    }

    private boolean mayTurn(Layout layout, Options options) {
        return isUndirected(layout, options) && !takesAnyShape(layout) && !tree.has(Attribute.DIRECTION);
    }

    /** Such a layout need not be turned to fit, so it grows down unless the file says otherwise. */
    static boolean takesAnyShape(Layout layout) {
        return layout.options().contains(Layout.ASPECT);
    }

    private static boolean isUndirected(Layout layout, Options options) {
        return !options.isSet(Layout.DIRECTION) && layout.traits(options).growth() == Traits.Growth.ONE_WAY;
    }

    /** Returns a layout's variants, in each direction that is open. */
    private List<Candidate> of(Layout layout) {
        return directed(layout, variants(layout));
    }

    private List<Candidate> directed(Layout layout, List<Options> variants) {
        Supplier<Direction> usual = Suppliers.memoize(() -> takesAnyShape(layout) && !tree.has(Attribute.DIRECTION)
                ? Direction.DOWN
                : UsualDirection.of(tree, layout.labels()));
        List<Candidate> candidates = new ArrayList<>();
        for (Options variant : variants) {
            double penalty = (layout.equals(request.preferred()) ? 1 : Objective.OTHER_LAYOUT)
                    * (candidates.isEmpty() ? 1 : Objective.OTHER_VARIANT);
            if (!isUndirected(layout, variant)) {
                candidates.add(new Candidate(layout, variant, 0, penalty));
                continue;
            }
            boolean twoSided = layout.traits(variant).canGrowBothWays();
            Direction first = usual.get() == Direction.BOTH && !twoSided ? Direction.RIGHT : usual.get();
            Set<Direction> directions = new LinkedHashSet<>(List.of(first));
            if (mayTurn(layout, variant)) {
                directions.addAll(List.of(Direction.RIGHT, Direction.DOWN));
                directions.addAll(
                        twoSided && tree.childCount(0) > 1 && !Subtrees.areIn(tree)
                                ? List.of(Direction.BOTH)
                                : List.of());
            }
            for (Direction direction : directions) {
                boolean awkward = direction.isHorizontal() ? isReadAcross() : layout.labels() == Labels.OUTSIDE;
                double turned = awkward ? Objective.AWKWARD_DIRECTION : Objective.OTHER_DIRECTION;
                candidates.add(new Candidate(
                        layout,
                        variant.with(Layout.DIRECTION, direction),
                        0,
                        direction == usual.get() ? penalty : penalty * turned));
            }
        }
        return candidates;
    }

    /** Returns the given options with each variant that sets none of them. The one that changes nothing is first. */
    private List<Options> variants(Layout layout) {
        Options given = request.given(layout);
        Map<Boolean, List<Options>> byUnchanged = layout.variants(tree).stream()
                .filter(variant -> Collections.disjoint(variant.given(), given.given()))
                .map(given::with)
                .collect(Collectors.partitioningBy(variant -> variant.given().stream()
                        .allMatch(option -> variant.get(option).equals(given.get(option)))));
        Options usual =
                requireNonNull(byUnchanged.get(true)).stream().findFirst().orElse(given);
        return Stream.concat(Stream.of(usual), requireNonNull(byUnchanged.get(false)).stream())
                .toList();
    }
}
