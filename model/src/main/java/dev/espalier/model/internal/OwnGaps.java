package dev.espalier.model.internal;

import dev.espalier.model.Gaps;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The gaps that hold in one drawing: the tree's own where it has any, and else those of the options. */
public final class OwnGaps {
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
        between = honoured ? tree.property(Gaps.BETWEEN) : null;
        hasAbove = honoured && tree.has(Gaps.ABOVE);
        gap = options.get(Layout.GAP);
        cousinGap = honoured && options.isSet(Layout.COUSIN_GAP) ? options.get(Layout.COUSIN_GAP) : gap;
        levelGap = options.get(Layout.LEVEL_GAP);
    }

    /** Returns whether all neighbours have the same gap. */
    public boolean isEven() {
        return between == null && cousinGap == gap;
    }

    /** Returns the least room between two neighbours. */
    public double between(int left, int right) {
        if (between != null) {
            return between.applyAsDouble(tree.node(left), tree.node(right));
        }
        return cousinGap == gap || tree.parent(left) == tree.parent(right) ? gap : cousinGap;
    }

    /** Returns the least room between a node and its parent. */
    public double above(int node) {
        return hasAbove ? Objects.requireNonNullElse(tree.get(Gaps.ABOVE, node), levelGap) : levelGap;
    }
}
