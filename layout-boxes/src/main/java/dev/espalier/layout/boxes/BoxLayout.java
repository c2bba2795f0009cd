package dev.espalier.layout.boxes;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import dev.espalier.geometry.Size;
import dev.espalier.model.Assistants;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Gaps;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tidy tree of boxes of any size, each just below its own parent, in linear time. No edges cross, and none
 * enters a box.
 *
 * <p>The exact method packs the subtrees' contours, after van der Ploeg (<i>Drawing Non-layered Tidy Trees in Linear
 * Time</i>). The piggy-back method is Stein and Benteler's (<i>On the Generalized Box-Drawing of Trees</i>).
 */
@AutoService(Layout.class)
public final class BoxLayout implements Layout {
    /** How the boxes are packed. */
    public static final Option<Method> METHOD = Option.choice("method", Method.EXACT, "How the boxes are packed.");

    /** The size of a unit node of the piggy-back method; {@link Size#ZERO} chooses it from the boxes. */
    public static final Option<Size> UNIT = Option.custom(
            "unit",
            Size.ZERO,
            "auto, or WIDTHxHEIGHT such as 10x10",
            BoxLayout::parseUnit,
            unit -> unit.equals(Size.ZERO) ? "auto" : unit.width() + "x" + unit.height(),
            "The resolution of method=piggyback: a smaller unit is tighter and slower.");

    /** The value of {@link #STACK} that leaves all leaves side by side. */
    public static final int STACK_OFF = 1;

    /** The value of {@link #STACK} that makes each run of three or more sibling leaves roughly page-shaped. */
    public static final int STACK_AUTO = 0;

    /** How many sibling leaves go in one column. */
    public static final Option<Integer> STACK = Option.custom(
            "stack",
            STACK_OFF,
            "off, auto, or the number of leaves in a column",
            BoxLayout::parseStack,
            count -> count == STACK_OFF ? "off" : count == STACK_AUTO ? "auto" : count.toString(),
            "Put sibling leaves in columns, as in an organisation chart.");

    private final Layout uniform;

    /** Creates the layout, which has no state. */
    public BoxLayout() {
        this(new UniformTidy());
    }

    /**
     * Creates the layout with a different base layout for the piggy-back method.
     *
     * @param uniform must draw points on layers, in order, with an only child straight below its parent
     */
    public BoxLayout(Layout uniform) {
        checkArgument(
                uniform.guarantees(Options.of(POINTS, true)).containsAll(Set.of(Guarantee.LAYERED, Guarantee.CENTERED)),
                "the %s layout does not guarantee layers with centred parents",
                uniform.id());
        this.uniform = uniform;
    }

    private static @Nullable Integer parseStack(String text) {
        return switch (text) {
            case "off" -> STACK_OFF;
            case "", "auto", "on" -> STACK_AUTO;
            default -> Integer.parseInt(text) >= 1 ? Integer.valueOf(text) : null;
        };
    }

    private static @Nullable Size parseUnit(String text) {
        if (text.equals("auto")) {
            return Size.ZERO;
        }
        List<Double> sides = Splitter.on(CharMatcher.anyOf("xX"))
                .splitToStream(text)
                .map(Double::valueOf)
                .toList();
        return sides.size() == 2 && Collections.min(sides) > 0 ? new Size(sides.get(0), sides.get(1)) : null;
    }

    @Override
    public String id() {
        return "boxes";
    }

    @Override
    public String summary() {
        return "Boxes of any size, each just below its own parent: organisation charts and decision trees.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, UNIT, STACK, EDGES, GAP, COUSIN_GAP, LEVEL_GAP, STEM_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees =
                EnumSet.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.ORDERED, Guarantee.DOWNWARD);
        if (options.get(STACK) != STACK_OFF) {
            return guarantees;
        }
        guarantees.add(Guarantee.PORTED);
        if (options.get(METHOD) == Method.PIGGYBACK) {
            Set<Guarantee> baseGuarantees = uniform.guarantees(Options.of(POINTS, true));
            guarantees.addAll(Sets.intersection(Set.of(Guarantee.CONGRUENT, Guarantee.SYMMETRIC), baseGuarantees));
            return guarantees;
        }
        guarantees.addAll(List.of(Guarantee.CONGRUENT, Guarantee.SYMMETRIC, Guarantee.CENTERED, Guarantee.HANGING));
        if (options.get(EDGES) == EdgeStyle.STRAIGHT) {
            guarantees.add(Guarantee.STRAIGHT_EDGES);
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withAssistants();
    }

    /** Bids for a tree whose nodes have sizes. For other plain trees it only offers to stack leaves to fit a page. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        boolean stackable =
                !tree.has(Attribute.SIDE) && (tree.property(Attribute.GENRE) == null || Genre.isChart(tree));
        return tree.hasSize(0) || stackable
                ? Optional.of(new Bid(tree.hasSize(0) ? 2 : 0, Options.DEFAULTS))
                : Optional.empty();
    }

    @Override
    public List<Options> variants(Tree<?> tree) {
        return Stream.of(STACK_OFF, STACK_AUTO, 4, 8, 16, 32)
                .map(stack -> Options.of(STACK, stack))
                .toList();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        if (Assistants.anyIn(tree)) {
            new AssistantRows(tree, options).place(this, placement);
            return;
        }
        boolean exact = options.get(STACK) == STACK_OFF && options.get(METHOD) == Method.EXACT;
        if (!exact
                && (tree.has(Gaps.ABOVE)
                        || tree.property(Gaps.BETWEEN) != null
                        || (options.isSet(COUSIN_GAP) && options.get(METHOD) != Method.EXACT))) {
            placement.warn("gaps that differ from node to node apply only to method=exact, without stacks");
        }
        if (options.get(STACK) != STACK_OFF) {
            Options plain = options.with(STACK, STACK_OFF)
                    .with(DIRECTION, Direction.DOWN)
                    .with(POINTS, false);
            new LeafStacks(tree, options.get(STACK), options.get(GAP), AssistantRows.stemGap(options))
                    .place(this, plain, placement);
            return;
        }
        double levelGap = options.get(LEVEL_GAP);
        if (options.get(METHOD) == Method.EXACT) {
            if (options.isSet(UNIT)) {
                placement.warn("unit applies only to method=piggyback");
            }
            ExactBoxes.place(tree, options, placement);
            return;
        }
        new PiggyBack(tree, options.get(GAP), levelGap, options.get(UNIT)).place(uniform, placement);
        EdgeStyle style = options.get(EDGES);
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            double bottom = placement.y(parent) + tree.height(parent) / 2;
            double top = placement.y(node) - tree.height(node) / 2;
            return style.route(placement.x(parent), bottom, top - levelGap, top, placement.x(node), top);
        });
    }

    /** The ways to pack boxes. */
    public enum Method {
        /** By the exact contours of the subtrees. */
        EXACT,
        /** By turning each box into a small tree of unit nodes, which a layout for uniform nodes then places. */
        PIGGYBACK
    }
}
