package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, laid-out tree: a box for every node and a curve for every edge. In a layout with {@linkplain Traits#hasCells cells},
 * a node's box is that of its cell. The y axis points down, and the origin
 * may be anywhere; see {@link #bounds}. Methods that take one of your own nodes throw an {@link
 * IllegalArgumentException} if it is not in the tree; those ending in {@code At} take an index.
 *
 * @param <N> the type of the caller's nodes
 */
public final class Drawing<N> {
    /** As the layout got it, but for its direction. */
    private final Tree<N> given;

    private final Tree<N> tree;
    private final Layout layout;
    private final Options options;
    private final Placement downward;
    private final Direction direction;
    private final Transform turn;
    private final Traits traits;
    private final Promises promises;
    private final List<String> warnings;
    private final Map<Attribute<?>, Object> properties;
    private volatile @Nullable Box bounds;

    Drawing(
            Tree<N> given,
            Layout layout,
            Options options,
            Placement downward,
            Promises promises,
            List<String> warnings,
            Map<Attribute<?>, Object> properties) {
        this.properties = properties;
        this.given = given;
        this.layout = layout;
        this.options = options;
        this.downward = downward;
        this.direction = options.get(Layout.DIRECTION);
        this.turn = direction.fromDown();
        this.traits = layout.traits(options);
        CellShapes cells = downward.cells;
        Tree<N> withCells = cells == null ? given : given.withBoxes(cells.widths, cells.heights);
        this.tree = cells != null && direction.isHorizontal() ? withCells.transposed() : withCells;
        this.promises = promises;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the tree that was drawn; with the sizes of its cells if it has any, and else with none if it was drawn as {@linkplain Layout#POINTS points}. */
    public Tree<N> tree() {
        return tree;
    }

    /** Returns the layout that made it. */
    public Layout layout() {
        return layout;
    }

    /** Returns the options as the layout saw them. */
    public Options options() {
        return options;
    }

    /** Returns the layout's traits with those options. */
    public Traits traits() {
        return traits;
    }

    /** Returns the box of one of your nodes. */
    public Box box(N node) {
        return boxAt(indexOf(node));
    }

    /** Returns the edge from the parent of one of your nodes to that node, or nothing for a root or if the layout draws no edges. */
    public Optional<Curve> edge(N node) {
        int index = indexOf(node);
        return tree.parent(index) == Tree.NONE || !traits.hasEdges() ? Optional.empty() : Optional.of(edgeAt(index));
    }

    /** Returns the closed outline of the cell of one of your nodes, or nothing if that is its box. */
    public Optional<Curve> outline(N node) {
        return outlineAt(indexOf(node));
    }

    /** Returns the x of a node's centre. */
    public double xAt(int node) {
        return turn.x(downward.x(node), downward.y(node));
    }

    /** Returns the y of a node's centre. */
    public double yAt(int node) {
        return turn.y(downward.x(node), downward.y(node));
    }

    /** Returns a node's box. */
    public Box boxAt(int node) {
        return Box.around(xAt(node), yAt(node), tree.width(node), tree.height(node));
    }

    /** Returns the edge from a node's parent to the node, which must not be a root. If the layout {@linkplain Traits#hasEdges draws no edges}, it is a point at the node's centre. */
    public Curve edgeAt(int node) {
        checkArgument(tree.parent(node) != Tree.NONE, "node %s is a root, so no edge leads to it", node);
        if (!traits.hasEdges()) {
            return Curve.from(xAt(node), yAt(node)).build();
        }
        Curve edge = downward.edges.apply(node);
        return direction == Direction.DOWN ? edge : edge.transformed(turn);
    }

    /** Returns the closed outline of a node's cell, or nothing if that is its box. */
    public Optional<Curve> outlineAt(int node) {
        Curve outline = downward.cells == null ? null : downward.cells.outlines.apply(node);
        return Optional.ofNullable(
                outline == null || direction == Direction.DOWN ? outline : outline.transformed(turn));
    }

    /** Returns where the label of a node's cell may stand, the best room first. There are none without cells. */
    public List<LabelRoom> labelRoomsAt(int node) {
        CellShapes cells = downward.cells;
        List<LabelRoom> rooms = cells == null ? null : cells.rooms.apply(node);
        if (rooms != null) {
            return rooms.stream().map(room -> room.transformed(turn)).toList();
        }
        return cells == null || (traits.cells() == Traits.Cells.ENCLOSING && !tree.isLeaf(node))
                ? List.of()
                : CellShapes.usualRooms(boxAt(node), outlineAt(node).orElse(null));
    }

    /** Returns where the layout put a label outside its node, or nothing if it left that to the renderer. */
    public Optional<LabelSpot> labelAt(int node) {
        LabelSpot spot = downward.labels.apply(node);
        return Optional.ofNullable(spot == null || direction == Direction.DOWN ? spot : spot.transformed(turn));
    }

    /** Returns where a node would be if the edge above it were longer by a length; nothing unless depth shows lengths. */
    public Optional<Point> beyondAt(int node, double length) {
        return Optional.ofNullable(downward.ruler.beyond(node, length)).map(turn::apply);
    }

    /** Returns the smallest box around the nodes, edges, placed labels and guides. */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            Box box = downward.bounds(direction.isHorizontal() ? tree.transposed() : tree, traits.hasEdges());
            known = box.transformed(turn);
            bounds = known;
        }
        return known;
    }

    /** Returns the marks that are no part of the tree, such as a scale bar. */
    public List<Guide> guides() {
        return downward.guides.stream().map(guide -> guide.transformed(turn)).toList();
    }

    /** Returns the lines or circles on which the leaves stand, in preorder; none if they are scattered. */
    public List<LeafAxis> leafAxes() {
        return downward.leafAxes.stream().map(axis -> axis.transformed(turn)).toList();
    }

    /** Returns what holds for this drawing: the layout's guarantees, less any that the tree or the direction rule out. */
    public Set<Guarantee> guarantees() {
        return Collections.unmodifiableSet(promises.common());
    }

    /** Returns the guarantees that the layout defines itself, and that hold for this drawing. */
    public List<OwnGuarantee> ownGuarantees() {
        return Collections.unmodifiableList(promises.own());
    }

    /**
     * Returns the drawings that this one was put together from, if {@link Subtrees} have layouts of their own. The outermost is
     * first. Each has its own coordinates and guarantees, and a box in place of each subtree within it.
     */
    public List<Drawing<?>> parts() {
        return promises.parts();
    }

    /** Returns the figures behind those guarantees that have one. */
    public List<Claim> claims() {
        return Collections.unmodifiableList(downward.claims);
    }

    /** Returns what the user should know, such as an option that did not apply. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns what the layout says of how it made the drawing, such as that a fallback drew part of it. */
    public List<String> remarks() {
        return List.copyOf(downward.remarks);
    }

    /** Returns this drawing with one more warning. */
    public Drawing<N> withWarning(String warning) {
        List<String> more = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return copy(given, more, properties);
    }

    /** Returns a value that was attached to this drawing, or null. Stretching and blending keep it. */
    @SuppressWarnings("unchecked") // withProperty admits only values of the key's type
    public <T> @Nullable T property(Attribute<T> key) {
        return (T) properties.get(key);
    }

    /** Returns this drawing with a value attached that is no fact about the tree, such as the style to paint it in. */
    public <T> Drawing<N> withProperty(Attribute<T> key, T value) {
        Map<Attribute<?>, Object> changed = new HashMap<>(properties);
        changed.put(key, value);
        return copy(given, warnings, changed);
    }

    /**
     * Returns the drawing of another tree without running the layout again, if the two trees differ only in values that are
     * {@linkplain Attribute#forPainting for painting}. It compares them in linear time.
     */
    public <M> Optional<Drawing<M>> repainted(Tree<M> other) {
        Tree<M> asDrawn = options.get(Layout.POINTS) ? other.asPoints() : other;
        return asDrawn.isLaidOutLike(given) ? Optional.of(copy(asDrawn, warnings, properties)) : Optional.empty();
    }

    private <M> Drawing<M> copy(Tree<M> drawn, List<String> warned, Map<Attribute<?>, Object> attached) {
        Drawing<M> copy = new Drawing<>(drawn, layout, options, downward, promises, warned, attached);
        copy.bounds = bounds;
        return copy;
    }

    /** Returns the whole trees in a range of indices as they were placed, before they were turned to their direction. */
    Drawing<N> growingDown(int from, int to) {
        Tree<N> placed = direction.isHorizontal() ? given.transposed() : given;
        boolean whole = to - from == tree.size();
        Tree<N> part = whole ? placed : placed.select(IntStream.range(from, to).toArray());
        Options down = direction == Direction.DOWN
                ? options
                : Arranger.withDownwardSize(layout, options).with(Layout.DIRECTION, Direction.DOWN);
        return new Drawing<>(
                part,
                layout,
                down,
                whole ? downward : downward.select(part, node -> from + node),
                promises,
                warnings,
                properties);
    }

    Map<Attribute<?>, Object> properties() {
        return properties;
    }

    /**
     * Returns this drawing with its centres stretched, in x and in y apart, so that the boxes just fill another box. Boxes and
     * labels keep their sizes, so it guarantees only that edges stay attached. Cells are stretched too. To scale all of it, use {@link Transform#fitting}.
     */
    public Drawing<N> stretchedTo(Box frame) {
        return Motion.stretch(this, frame);
    }

    /**
     * Returns a frame of an animation between two drawings of trees that share nodes. It has the larger of the two trees. A node
     * that the other lacks moves to or from its nearest ancestor there, and fades in a picture.
     *
     * @param share from 0, which gives {@code from}, to 1, which gives {@code to}; in between, edges are attached and no more
     */
    public static <N> Drawing<N> blend(Drawing<N> from, Drawing<N> to, double share) {
        checkArgument(share >= 0 && share <= 1, "the share must be from 0 to 1: %s", share);
        if (share == 0 || share == 1) {
            return share == 0 ? from : to;
        }
        // Cells can shrink to boxes, but a drawing without cells cannot show any.
        boolean fromLeads = from.tree.size() == to.tree.size()
                ? from.traits.hasCells() && !to.traits.hasCells()
                : from.tree.size() > to.tree.size();
        return fromLeads ? Motion.toward(from, to, share) : Motion.toward(to, from, 1 - share);
    }

    private int indexOf(N node) {
        int index = tree.indexOf(node);
        checkArgument(
                index != Tree.NONE,
                "that node is not in the tree; pass the same object, or build the tree with identifiedBy");
        return index;
    }

    @Override
    public String toString() {
        return layout.id() + " drawing of " + tree.size() + " nodes";
    }

    /** The guarantees that hold: those that the toolkit defines, the layout's own, and those of its parts. */
    record Promises(Set<Guarantee> common, List<OwnGuarantee> own, List<Drawing<?>> parts) {}
}
