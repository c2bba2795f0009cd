package dev.espalier.picture.encode;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a look that picks out nodes: highlighted paths and shaded subtrees. */
public final class Emphasis {
    /** The palette's colours whose tints are clearest, first. */
    private static final int[] TINT_ORDER = {3, 8, 1, 6, 7, 5, 0, 2, 4};

    private final Tree<?> tree;
    private final BitSet highlighted = new BitSet();
    private final Map<Integer, StyleColumns.Shade> shades = new HashMap<>();
    private int tintsUsed;

    /** Starts with nothing picked out. */
    public Emphasis(Tree<?> tree) {
        this.tree = tree;
    }

    /** Highlights the paths from the root to some nodes. */
    public void highlight(BitSet ends) {
        ends.stream().forEach(end -> {
            for (int node = end; node != Tree.NONE && !highlighted.get(node); node = tree.parent(node)) {
                highlighted.set(node);
            }
        });
    }

    /** Shades subtrees. Without a common name, each is named by its top and gets a tint of its own; a leaf's label is not repeated. */
    public void shade(BitSet tops, @Nullable String name) {
        Swatch common = null;
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(tree.subtreeEnd(top))) {
            boolean ownName = name == null
                    && !tree.isLeaf(top)
                    && !Support.name(tree, top).isBlank();
            common = common == null && !ownName ? nextTint() : common;
            shades.put(
                    top,
                    ownName
                            ? new StyleColumns.Shade(Support.name(tree, top), nextTint())
                            : new StyleColumns.Shade(Strings.nullToEmpty(name), requireNonNull(common)));
        }
    }

    private Swatch nextTint() {
        return Palettes.MUTED.get(TINT_ORDER[tintsUsed++ % TINT_ORDER.length]);
    }

    /** Returns a tree with the highlights and shades as columns. */
    public <N> Tree<N> applyTo(Tree<N> plain) {
        Tree<N> lit = highlighted.isEmpty()
                ? plain
                : plain.with(StyleColumns.HIGHLIGHTED, node -> highlighted.get(node) ? Boolean.TRUE : null);
        return shades.isEmpty() ? lit : lit.with(StyleColumns.SHADE, shades::get);
    }
}
