package dev.espalier.model;

import com.google.common.base.Ascii;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What kind of drawing a layout makes with some options. Directions, gaps, tracks and pages are chosen by these, so a
 * plugin that states them is treated as the built-in layouts are. They describe the tree as it is placed, growing down.
 *
 * <pre>{@code
 * Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withLeaves(Traits.Leaves.ON_A_LINE)
 * }</pre>
 */
public final class Traits {
    private final Growth growth;
    private final Root root;
    private final Leaves leaves;
    private final boolean edges;
    private final Cells cells;
    private final boolean weights;
    private final boolean assistants;
    private final boolean stated;

    private Traits(
            Growth growth,
            Root root,
            Leaves leaves,
            boolean edges,
            Cells cells,
            boolean weights,
            boolean assistants,
            boolean stated) {
        this.growth = growth;
        this.root = root;
        this.leaves = leaves;
        this.edges = edges;
        this.cells = cells;
        this.weights = weights;
        this.assistants = assistants;
        this.stated = stated;
    }

    /** Returns the traits of a layout that has edges, and whose leaves are scattered. */
    public static Traits of(Growth growth, Root root) {
        return new Traits(growth, root, Leaves.SCATTERED, true, Cells.NONE, false, false, true);
    }

    /** Returns the traits of a layout that states none, as releases before 0.3.0 understood it. */
    static Traits assumed(Set<Guarantee> guarantees, Tracks tracks) {
        Growth growth = Growth.ALL_ROUND;
        if (tracks == Tracks.ROWS) {
            growth = Growth.IN_ROWS;
        } else if (guarantees.contains(Guarantee.DOWNWARD) || guarantees.contains(Guarantee.HV)) {
            growth = Growth.ONE_WAY;
        }
        Root reachable = growth == Growth.ALL_ROUND ? Root.ENCLOSED : Root.IN_A_CORNER;
        Leaves leaves = switch (tracks) {
            case NONE -> Leaves.SCATTERED;
            case COLUMNS, ROWS -> Leaves.ON_A_LINE;
            case RINGS -> Leaves.ON_A_CIRCLE;
        };
        return new Traits(
                growth,
                guarantees.contains(Guarantee.DOWNWARD) ? Root.ON_TOP : reachable,
                leaves,
                true,
                Cells.NONE,
                false,
                false,
                false);
    }

    /** Returns these traits with a place for the leaves. Unless they are scattered, {@link Placement#addLeafAxis} says where. */
    public Traits withLeaves(Leaves where) {
        return new Traits(growth, root, where, edges, cells, weights, assistants, true);
    }

    /** Returns these traits for a layout that shows parents by position alone. Pictures of it have no edges. */
    public Traits withoutEdges() {
        return new Traits(growth, root, leaves, false, cells, weights, assistants, true);
    }

    /**
     * Returns these traits for a layout that gives every node a {@linkplain Placement#putCell cell}, whatever size the node had.
     * Such a layout cannot be a mind map.
     */
    public Traits withCells(Cells kind) {
        return new Traits(growth, root, leaves, edges, kind, weights, assistants, true);
    }

    /**
     * Returns these traits for a layout that shows {@link Weights}. It gets a tree whose root weighs more than 0. To keep all
     * trees of a forest on one scale, it gets them under one more root, which has no label and is left out of the drawing.
     */
    public Traits withWeights() {
        return new Traits(growth, root, leaves, edges, cells, true, assistants, true);
    }

    /** Returns these traits for a layout that puts {@link Assistants} where {@link Guarantee#ASSISTANTS_BESIDE} says. */
    public Traits withAssistants() {
        return new Traits(growth, root, leaves, edges, cells, weights, true, true);
    }

    /** Returns which way the tree grows. */
    public Growth growth() {
        return growth;
    }

    /** Returns where the root can be reached from outside the drawing. */
    public Root root() {
        return root;
    }

    /** Returns where the leaves stand. */
    public Leaves leaves() {
        return leaves;
    }

    /** Returns whether every node has a row of its own. */
    public boolean hasRows() {
        return growth == Growth.IN_ROWS;
    }

    /** Returns whether edges are drawn. */
    public boolean hasEdges() {
        return edges;
    }

    /** Returns how a node's cell lies to those of its children. */
    public Cells cells() {
        return cells;
    }

    /** Returns whether the layout gives every node a cell. */
    public boolean hasCells() {
        return cells != Cells.NONE;
    }

    /** Returns whether the layout shows the nodes' weights. */
    public boolean showsWeights() {
        return weights;
    }

    /** Returns whether the layout puts assistants beside their parent's stem. */
    public boolean placesAssistants() {
        return assistants;
    }

    /** Returns whether the layout can draw the halves of a mind map, for {@link Direction#BOTH}. */
    public boolean canGrowBothWays() {
        return root == Root.ON_TOP && !hasCells() && !weights;
    }

    /** Returns false if these are the defaults of a layout that says nothing of its traits or its leaf axes. */
    boolean isStated() {
        return stated;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Traits that
                && growth == that.growth
                && root == that.root
                && leaves == that.leaves
                && edges == that.edges
                && cells == that.cells
                && weights == that.weights
                && assistants == that.assistants;
    }

    @Override
    public int hashCode() {
        return Objects.hash(growth.name(), root.name(), leaves.name(), edges, cells.name(), weights, assistants);
    }

    /** Returns the traits in words, such as "grows one way, root on top, leaves on a line". */
    @Override
    public String toString() {
        String words = "grows " + growth + ", root " + root + ", leaves " + leaves + (edges ? "" : ", no edges")
                + (hasCells() ? ", " + cells + " cells" : "") + (weights ? ", shows weights" : "")
                + (assistants ? ", places assistants" : "");
        return Ascii.toLowerCase(words).replace('_', ' ');
    }

    /** Which way a tree grows. More may be added. */
    public enum Growth {
        /** To one side. It reads as well when it is turned to another, so its direction may be chosen for it. */
        ONE_WAY,
        /** As a list, with a row for every node. Its direction is never chosen for it. */
        IN_ROWS,
        /** To every side of its root. */
        ALL_ROUND
    }

    /** Where a root can be reached from outside its drawing. More may be added. */
    public enum Root {
        /** From above, and all other nodes lie below it. {@link Direction#BOTH} needs this. */
        ON_TOP,
        /** From above, but other nodes may be level with it. */
        IN_A_CORNER,
        /** From no side that is known beforehand. */
        ENCLOSED
    }

    /** How a node's cell lies to those of its children. More may be added. */
    public enum Cells {
        /** There are no cells: nodes keep their sizes. */
        NONE,
        /** It holds them, as in a treemap. */
        ENCLOSING,
        /** It lies beside them, as in an icicle. */
        ADJOINING
    }

    /** Where the leaves stand; {@linkplain Growth#IN_ROWS in rows}, all nodes. More may be added. */
    public enum Leaves {
        /** Anywhere, so there is no place for tracks of data. */
        SCATTERED,
        /** Side by side at equal steps, with nothing but its label beyond each. */
        ON_A_LINE,
        /** At equal angles round their root. */
        ON_A_CIRCLE
    }
}
