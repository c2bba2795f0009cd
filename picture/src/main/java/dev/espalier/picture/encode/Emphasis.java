package dev.espalier.picture.encode;

import com.google.common.base.Strings;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a look that picks out nodes: highlighted paths and shaded subtrees. */
public final class Emphasis {
    /** The palette's colours whose tints are clearest, first. */
    private static final int[] TINT_ORDER = {3, 8, 1, 6, 7, 5, 0, 2, 4};

    private final Tree<?> tree;
    private final BitSet highlighted = new BitSet();
    private final Map<Integer, Tint> shades = new HashMap<>();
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
        int common = -1;
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(tree.subtreeEnd(top))) {
            boolean ownName = name == null
                    && !tree.isLeaf(top)
                    && !Support.name(tree, top).isBlank();
            common = common < 0 && !ownName ? tintsUsed++ : common;
            shades.put(
                    top,
                    ownName
                            ? new Tint(Support.name(tree, top), tintsUsed++)
                            : new Tint(Strings.nullToEmpty(name), common));
        }
    }

    /** Returns a tree with the highlights and shades as columns. */
    public <N> Tree<N> applyTo(Tree<N> plain) {
        Tree<N> lit = highlighted.isEmpty()
                ? plain
                : plain.with(StyleColumns.HIGHLIGHTED, node -> highlighted.get(node) ? Boolean.TRUE : null);
        if (shades.isEmpty()) {
            return lit;
        }
        // Tints may repeat among shades, which have their names, but keep off the colours of scales.
        List<Swatch> free = new ColorPool(LegendsAndTracks.of(plain).allLegends())
                .take(
                        TINT_ORDER.length,
                        Arrays.stream(TINT_ORDER).mapToObj(Palettes.MUTED::get).toList());
        List<Swatch> colors = free.isEmpty() ? Palettes.GREYS : free;
        return lit.with(StyleColumns.SHADE, node -> {
            Tint tint = shades.get(node);
            return tint == null ? null : new StyleColumns.Shade(tint.name, colors.get(tint.number % colors.size()));
        });
    }

    private record Tint(String name, int number) {}
}
