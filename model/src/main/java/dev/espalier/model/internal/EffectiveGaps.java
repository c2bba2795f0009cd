package dev.espalier.model.internal;

import dev.espalier.model.Gaps;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** The gaps that apply in one drawing: those set on the tree, if any, and otherwise those of the options. */
public final class EffectiveGaps {
    private final Tree<?> tree;
    private final @Nullable ToDoubleBiFunction<Object, Object> between;
    private final boolean hasAbove;
    private final double gap;
    private final double cousinGap;
    private final double levelGap;

    /** Reads the gaps from the tree on demand, without copying them. */
    public EffectiveGaps(Tree<?> tree, Options options) {
        this(tree, options, true);
    }

    /** Unless {@code customGapsApply}, ignores the tree's gaps and the cousin gap, as some layouts do. */
    public EffectiveGaps(Tree<?> tree, Options options, boolean customGapsApply) {
        this.tree = tree;
        between = customGapsApply ? tree.property(Gaps.BETWEEN) : null;
        hasAbove = customGapsApply && tree.has(Gaps.ABOVE);
        gap = options.get(Layout.GAP);
        cousinGap = customGapsApply && options.isSet(Layout.COUSIN_GAP) ? options.get(Layout.COUSIN_GAP) : gap;
        levelGap = options.get(Layout.LEVEL_GAP);
    }

    /** Returns whether all neighbours have the same gap. */
    public boolean isEven() {
        return between == null && cousinGap == gap;
    }

    /** Returns the minimum gap between two neighbours. */
    public double between(int left, int right) {
        if (between != null) {
            return between.applyAsDouble(tree.node(left), tree.node(right));
        }
        return cousinGap == gap || tree.parent(left) == tree.parent(right) ? gap : cousinGap;
    }

    /** Returns the minimum gap between a node and its parent. */
    public double above(int node) {
        return hasAbove ? Objects.requireNonNullElse(tree.get(Gaps.ABOVE, node), levelGap) : levelGap;
    }
}
