package dev.espalier.model;

import dev.espalier.geometry.Size;
import dev.espalier.model.text.DateTicks;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A way to draw trees. Callers use {@link #draw}. An implementation supplies {@link #place}, for one tree growing down,
 * and gets directions and forests for free. It must be stateless and deterministic, and is found by {@link
 * java.util.ServiceLoader}.
 */
public interface Layout {
    /** Where the tree grows. Every layout takes it; {@link Direction#BOTH} needs {@link Traits#canGrowBothWays}. */
    Option<Direction> DIRECTION = Option.choice("direction", Direction.DOWN, "Where the tree grows from its root.");

    /** The papers' model, which every layout takes: nodes and labels have no size, and gaps default to 1. */
    Option<Boolean> POINTS = Option.flag("points", "Treat nodes as points, with every gap 1.");

    /** The least room between neighbours, for the layouts that list it. */
    Option<Double> GAP = Option.number("gap", 10, 1e-3, 1e6, "The least room between neighbours.");

    /** The least room between a parent and its children, for the layouts that list it. */
    Option<Double> LEVEL_GAP =
            Option.number("level-gap", 30, 1e-3, 1e6, "The least room between a parent and its children.");

    /**
     * The least room between neighbours with different parents; unless it is set, the gap. The layouts that list it also honour
     * a tree's {@linkplain Gaps own gaps}.
     */
    Option<Double> COUSIN_GAP = Option.number(
            "cousin-gap",
            10,
            1e-3,
            1e6,
            "The least room between neighbours with different parents; by default the gap.");

    /** Where a box stands in a layer that is deeper than itself, for the layouts that list it. {@link Guarantee#LAYERED} refers to it. */
    Option<InLayer> IN_LAYER = Option.choice(
            "in-layer", InLayer.NEAR, "Where a box stands in its layer: near the root, in the middle, or far from it.");

    /** The style of the edges, for the layouts that list it. */
    Option<EdgeStyle> EDGES = Option.choice("edges", EdgeStyle.STRAIGHT, "How edges run from parent to child.");

    /** The angles round each node, for the layouts that list it. {@link Guarantee#PRESCRIBED_ANGLES} refers to it. */
    Option<Angles> ANGLES = Option.openChoice(
            "angles",
            List.of(Angles.EVEN, Angles.LEAVES),
            "Space the edges at a node evenly, by their leaves, or by the numbers of any FIELD.");

    /**
     * The middle of the edges' directions, in degrees from +x toward +y, for the layouts that list it. {@link
     * Guarantee#WITHIN_ARC} refers to it.
     */
    Option<Double> HEADING = Option.number(
            "heading", 90, -360, 360, "The direction of the middle of the arc, in degrees from right toward down.");

    /** What tells the lengths, for the layouts that list it. */
    Option<Axis> AXIS =
            Option.choice("axis", Axis.BAR, "A scale bar, or an axis of distance from the root, age or date.");

    /**
     * The date of the youngest leaf, for the layouts that list it: an ISO date such as {@code 2020-07-01}, or a decimal
     * year. It gives an {@linkplain Axis#DATE axis of dates}, unless another {@link #AXIS} is chosen.
     */
    Option<String> LATEST = Option.custom(
            "latest",
            "",
            "a date such as 2020-07-01, or a year such as 2020.5",
            text -> text.isEmpty() || !Double.isNaN(DateTicks.year(text)) ? text : null,
            text -> text,
            "The date of the youngest leaf, for an axis of dates; lengths are years.");

    /** Whether the leaves' text stands on one line, for the layouts that list it. */
    Option<Boolean> ALIGN = Option.flag("align", "Line the leaves' text up.");

    /**
     * The room that the drawing fills, for the layouts that list it. It is that of the finished drawing, so {@link #place} finds
     * it with its sides exchanged if the direction is horizontal. Unless the user has set it, a typesetter
     * does, to suit the page or the tree.
     */
    Option<Size> SIZE = Option.size("size", new Size(1200, 750), "The room that the drawing fills, in pixels.");

    /**
     * The shape that the drawing should fit, for the layouts that list it. Only the ratio of its sides counts. It is that of the
     * finished drawing, so {@link #place} finds it turned to suit the direction. Unless the user has set it, a typesetter gives it
     * the shape of the room on the page.
     */
    Option<Size> ASPECT = Option.ratio("aspect", new Size(16, 10), "The shape to fit; on a page, that of the page.");

    /** The room between a stem and the boxes that stand beside it, for the layouts that list it; unless it is set, the gap. */
    Option<Double> STEM_GAP = Option.number(
            "stem-gap", 10, 1e-3, 1e6, "The room between a stem and the boxes beside it; by default the gap.");

    /** Returns the name used on the command line: lower case, with hyphens. */
    String id();

    /** Returns one sentence on what it draws. */
    String summary();

    /** Returns the options it reads, with those of {@link #GAP}, {@link #LEVEL_GAP} and {@link #EDGES} that it honours. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Returns what holds for every drawing made with these options. */
    Set<Guarantee> guarantees(Options options);

    /** Returns the guarantees that it defines itself, which hold for every drawing made with these options. */
    default List<OwnGuarantee> ownGuarantees(Options options) {
        return List.of();
    }

    /** Returns where it wants labels. A layout with {@linkplain Traits#withCells cells} has them inside, whatever this says. */
    default Labels labels() {
        return Labels.INSIDE;
    }

    /**
     * Returns what kind of drawing it makes with these options. A layout that does not say gets the traits that {@link
     * Guarantee#DOWNWARD}, {@link Guarantee#HV} and {@link #tracks} imply.
     */
    default Traits traits(Options options) {
        return Traits.assumed(guarantees(options), tracks());
    }

    /**
     * Returns where tracks of data can go. Only the default of {@link #traits} reads it.
     *
     * @deprecated Override {@link #traits}, and call {@link Placement#addLeafAxis}.
     */
    @Deprecated(since = "0.3.0")
    default Tracks tracks() {
        return Tracks.NONE;
    }

    /**
     * Says how well it suits a tree whose owner named no layout: the installed layout that suits best is used, with the
     * options it proposes. By default a layout does not bid. The bid of one that {@linkplain Traits#withWeights shows weights}
     * counts only if the user asks for weights; otherwise the command just names it.
     */
    default Optional<Bid> bid(Tree<?> tree) {
        return Optional.empty();
    }

    /**
     * Returns other ways to draw a tree, which have another shape and may suit a page better. They are tried where the
     * user has set none of their options. Directions, gaps and wrapping are tried without being listed here.
     */
    default List<Options> variants(Tree<?> tree) {
        return List.of();
    }

    /**
     * Places one tree, growing down. Callers use {@link #draw} instead.
     *
     * @param tree has a single root, node 0
     * @param placement receives the centres, and anything else that the layout has to say
     * @throws InputException if the tree or the options do not suit this layout
     */
    void place(Tree<?> tree, Options options, Placement placement);

    /** Draws a tree or forest with the default options. */
    default <N> Drawing<N> draw(Tree<N> tree) {
        return draw(tree, Options.DEFAULTS);
    }

    /**
     * Draws a tree or forest. An option of another layout earns a {@linkplain Drawing#warnings warning}.
     *
     * @throws InputException if the tree or the options do not suit this layout
     */
    default <N> Drawing<N> draw(Tree<N> tree, Options options) {
        return new Arranger(this, options).draw(tree);
    }

    /**
     * A layout's offer to draw a tree.
     *
     * @param strength 1 for a layout that suits any tree, more for one made for this kind, and 0 for one that is worth
     *     using only if it fits a page better
     * @param options the options that it would choose
     */
    record Bid(int strength, Options options) {}
}
