package dev.espalier.model.internal;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The gaps that hold in one drawing: the tree's own where it has any, and else those of the options. */
public final class OwnGaps {
    /** A property: the room between two of the caller's nodes. */
    public static final Attribute<ToDoubleBiFunction<Object, Object>> BETWEEN = Attribute.named("gap between");
    /** The room between a node and its parent. */
    public static final Attribute<Double> ABOVE = Attribute.ofEdges("gap above");

    private final Tree<?> tree;
    private final @Nullable ToDoubleBiFunction<Object, Object> between;
    private final boolean hasAbove;
    private final double gap;
    private final double cousinGap;
    private final double levelGap;

    /** Reads the tree, and copies nothing. */
    public OwnGaps(Tree<?> tree, Options options) {
        this(tree, options, true);
    }

    /** For a layout that has not {@code honoured} any others, the gaps are the two plain options. */
    public OwnGaps(Tree<?> tree, Options options, boolean honoured) {
        this.tree = tree;
        between = honoured ? tree.property(BETWEEN) : null;
        hasAbove = honoured && tree.has(ABOVE);
        gap = options.get(Layout.GAP);
        cousinGap = honoured && options.isSet(Layout.COUSIN_GAP) ? options.get(Layout.COUSIN_GAP) : gap;
        levelGap = options.get(Layout.LEVEL_GAP);
    }

    /** Returns whether a tree has gaps of its own. */
    public static boolean any(Tree<?> tree) {
        return tree.has(ABOVE) || tree.property(BETWEEN) != null;
    }

    /** Returns a gap, or throws if it is out of range. */
    public static double checked(double gap, String where, Tree<?> tree, int node) {
        if (!(gap >= 1e-3 && gap <= 1e6)) {
            throw new InputException(
                    "the gap " + where + " " + tree.describe(node) + " is " + gap + "; give one from 0.001 to 1000000");
        }
        return gap;
    }

    /** Returns whether all neighbours have the same gap. */
    public boolean isEven() {
        return between == null && cousinGap == gap;
    }

    /** Returns the least room between two neighbours. */
    public double between(int left, int right) {
        if (between != null) {
            return checked(between.applyAsDouble(tree.node(left), tree.node(right)), "after", tree, left);
        }
        return cousinGap == gap || tree.parent(left) == tree.parent(right) ? gap : cousinGap;
    }

    /** Returns the least room between a node and its parent. */
    public double above(int node) {
        return hasAbove ? Objects.requireNonNullElse(tree.get(ABOVE, node), levelGap) : levelGap;
    }
}
