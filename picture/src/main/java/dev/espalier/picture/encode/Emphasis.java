package dev.espalier.picture.encode;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The part of a look that picks out nodes: highlighted paths and shaded subtrees. */
public final class Emphasis {
    /** The palette's colours whose tints are clearest, first. */
    private static final int[] TINT_ORDER = {3, 1, 2, 0, 8, 7, 6, 4, 5};

    /** In Oklab: tints whose hues are this far apart are told apart at a glance. */
    private static final double CLEAR = 0.09;

    private final Tree<?> tree;
    private final BitSet highlighted = new BitSet();
    private final NavigableMap<Integer, Tint> shades = new TreeMap<>();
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
        int common = name == null || tops.isEmpty() ? -1 : tintsUsed++;
        for (int top = tops.nextSetBit(0); top >= 0; top = tops.nextSetBit(tree.subtreeEnd(top))) {
            shades.put(
                    top,
                    name == null
                            ? new Tint(
                                    tree.isLeaf(top)
                                            ? ""
                                            : Support.name(tree, top).strip(),
                                    tintsUsed++,
                                    false)
                            : new Tint(name, common, true));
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
        List<Swatch> colors = free.isEmpty() ? Palettes.GREYS : contrasting(free);
        Map<Integer, Integer> numbers = colorNumbers(colors.size());
        return lit.with(StyleColumns.SHADE, node -> {
            Tint tint = shades.get(node);
            return tint == null
                    ? null
                    : new StyleColumns.Shade(tint.name, colors.get(requireNonNull(numbers.get(node))));
        });
    }

    /** Orders colours so that each differs from the two before it, as far as they can, on light paper and on dark. */
    private static List<Swatch> contrasting(List<Swatch> colors) {
        List<Swatch> left = new ArrayList<>(colors);
        List<Swatch> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Swatch> before = ordered.subList(Math.max(0, ordered.size() - 2), ordered.size());
            Swatch next = Collections.max(
                    left,
                    Comparator.comparingDouble(color -> before.stream()
                            .mapToDouble(other -> Math.min(
                                    Colors.hueDistance(color.onLight(), other.onLight()),
                                    Colors.hueDistance(color.onDark(), other.onDark())))
                            .reduce(CLEAR, Math::min)));
            left.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    /**
     * Returns each top's colour. When colours come round again, a shade passes over those of the shade before it, of the one
     * round it and of a common name after it. The last also passes over the first, which it meets on a circle.
     */
    private Map<Integer, Integer> colorNumbers(int count) {
        Map<Integer, Integer> numbers = new HashMap<>();
        shades.forEach((top, tint) -> {
            if (tint.common) {
                numbers.put(top, tint.number % count);
            }
        });
        Deque<Integer> open = new ArrayDeque<>();
        shades.forEach((top, tint) -> {
            Set<Integer> near = new HashSet<>();
            while (!open.isEmpty() && tree.subtreeEnd(open.peek()) <= top) {
                near.add(numbers.get(open.pop()));
            }
            near.add(numbers.get(open.peek()));
            near.add(numbers.get(Objects.requireNonNullElse(shades.higherKey(top), shades.firstKey())));
            int number = tint.number % count;
            for (int tries = 0; tries < count && near.contains(number); tries++) {
                number = (number + 1) % count;
            }
            numbers.putIfAbsent(top, number);
            open.push(top);
        });
        return numbers;
    }

    private record Tint(String name, int number, boolean common) {}
}
