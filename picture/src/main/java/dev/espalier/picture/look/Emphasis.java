package dev.espalier.picture.look;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.picture.dress.Dress;
import dev.espalier.picture.dress.Palettes;
import dev.espalier.picture.dress.Swatch;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a look that picks out nodes: highlighted paths and shaded subtrees. */
final class Emphasis {
    /** The palette's colours whose tints are clearest, first. */
    private static final int[] TINT_ORDER = {3, 8, 1, 6, 7, 5, 0, 2, 4};

    private final Tree<?> tree;
    private final BitSet highlighted = new BitSet();
    private final Map<Integer, Dress.Shade> shades = new HashMap<>();
    private int tintsUsed;

    Emphasis(Tree<?> tree) {
        this.tree = tree;
    }

    void highlight(BitSet ends) {
        ends.stream().forEach(end -> {
            for (int node = end; node != Tree.NONE && !highlighted.get(node); node = tree.parent(node)) {
                highlighted.set(node);
            }
        });
    }

    /** Subtrees with names of their own get a tint each. A leaf's label is in sight already, and is not repeated. */
    void shade(BitSet tops, @Nullable String name) {
        Swatch common = null;
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(tree.subtreeEnd(top))) {
            boolean ownName = name == null
                    && !tree.isLeaf(top)
                    && !Support.name(tree, top).isBlank();
            common = common == null && !ownName ? nextTint() : common;
            shades.put(
                    top,
                    ownName
                            ? new Dress.Shade(Support.name(tree, top), nextTint())
                            : new Dress.Shade(Strings.nullToEmpty(name), requireNonNull(common)));
        }
    }

    private Swatch nextTint() {
        return Palettes.MUTED.get(TINT_ORDER[tintsUsed++ % TINT_ORDER.length]);
    }

    <N> Tree<N> dress(Tree<N> plain) {
        Tree<N> dressed = highlighted.isEmpty()
                ? plain
                : plain.with(Dress.HIGHLIGHTED, node -> highlighted.get(node) ? Boolean.TRUE : null);
        return shades.isEmpty() ? dressed : dressed.with(Dress.SHADE, shades::get);
    }
}
