package dev.espalier.picture.paint;

import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.encode.CellTexts;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fills of cells. A node's own colour wins, then a look's scale, then a shade. Otherwise each top branch has a colour,
 * which grows lighter with depth.
 */
public final class CellColors {
    /** The strengths of a branch's colour at its top and far below. */
    private static final double STRONGEST = 0.92;

    private static final double FAINTEST = 0.3;

    /** The strength of a category's colour, and of the grey of a cell without any. */
    private static final double OF_A_VALUE = 0.62;

    private static final double NEUTRAL = 0.16;

    /** A child with this share of its parent is no branch, but more of the trunk: it would give nearly all cells one colour. */
    private static final double TRUNK = 0.8;

    private static final double TINGE = 0.45;

    private static final int NO_BRANCH = -1;

    private final Tree<?> tree;
    private final ThemeColors theme;
    private final Coloring coloring;
    private final boolean colored;
    private final List<Swatch> palette;

    /** Each node's colour in the palette, and the number of steps that it lies below the top of its branch. */
    private final int[] branches;

    private final int[] levels;
    private final double fadePerLevel;
    private final @Nullable Swatch[] shades;

    CellColors(Scene scene, ThemeColors theme, Coloring coloring) {
        tree = scene.tree;
        this.theme = theme;
        this.coloring = coloring;
        colored = LegendsAndTracks.of(tree).colored();
        palette = CellTexts.unitOf(tree) == Weights.Unit.SAMPLES ? Palettes.FLAMES : Palettes.AREAS;
        branches = new int[tree.size()];
        levels = new int[tree.size()];
        shades = new Swatch[tree.has(StyleColumns.SHADE) ? tree.size() : 0];
        IntToDoubleFunction weights = scene.traits.showsWeights() ? Weights.of(tree)::total : tree::subtreeSize;
        List<Integer> tops = topsOfBranches(weights);
        // The heaviest branches get the clearest colours, and only the lightest repeat one.
        tops.sort(Comparator.comparingDouble(top -> -weights.applyAsDouble(top)));
        Arrays.fill(branches, NO_BRANCH);
        for (int rank = 0; rank < tops.size(); rank++) {
            Arrays.fill(branches, tops.get(rank), tree.subtreeEnd(tops.get(rank)), rank % palette.size());
        }
        for (int node = 0; node < tree.size(); node++) {
            int parent = tree.parent(node);
            if (parent != Tree.NONE && branches[parent] != NO_BRANCH) {
                boolean sharesItsCell = scene.traits.cells() == Traits.Cells.ENCLOSING
                        && !tree.isLeaf(node)
                        && tree.subtreeSize(parent) == tree.subtreeSize(node) + 1;
                levels[node] = levels[parent] + (sharesItsCell ? 0 : 1);
            }
            if (shades.length > 0) {
                StyleColumns.Shade own = tree.get(StyleColumns.SHADE, node);
                shades[node] = own != null ? own.swatch() : parent == Tree.NONE ? null : shades[parent];
            }
        }
        fadePerLevel = Math.max(0.55, 1 - 1.5 / Math.max(1, Ints.max(levels)));
    }

    /** Follows the trunk down from the roots. Whatever leaves it is a branch. */
    private List<Integer> topsOfBranches(IntToDoubleFunction weights) {
        List<Integer> tops = new ArrayList<>();
        for (int first = 0; first != Tree.NONE; ) {
            int[] siblings = IntStream.iterate(first, node -> node != Tree.NONE, tree::nextSibling)
                    .toArray();
            double all = Arrays.stream(siblings).mapToDouble(weights).sum();
            first = Tree.NONE;
            for (int node : siblings) {
                if (!tree.isLeaf(node) && weights.applyAsDouble(node) > TRUNK * all) {
                    first = node + 1;
                } else {
                    tops.add(node);
                }
            }
        }
        return tops;
    }

    /** Returns the colour inside a node's cell. */
    public int fill(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int usual = swatch != null ? fill(swatch, theme) : colored ? theme.tint(theme.line(), NEUTRAL) : byPlace(node);
        return Colors.parse(tree.get(Attribute.FILL, node), 0xFFFFFF, usual);
    }

    /** Returns the colour inside a cell that has a value. */
    public static int fill(Swatch swatch, ThemeColors theme) {
        return swatch.solid() ? theme.of(swatch) : theme.tint(theme.of(swatch), OF_A_VALUE);
    }

    private int byPlace(int node) {
        double strength = FAINTEST + (STRONGEST - FAINTEST) * Math.pow(fadePerLevel, levels[node]);
        boolean picksOutOthers = tree.has(StyleColumns.HIGHLIGHTED) && !StyleColumns.isHighlighted(tree, node);
        strength *= picksOutOthers ? 0.4 : 1;
        Swatch shade = shades.length > 0 ? shades[node] : null;
        if (shade != null) {
            return fill(shade, theme);
        }
        if (coloring == Coloring.DEPTH && shades.length == 0) {
            return theme.tint(
                    theme.of(palette.get(tree.depth(node) % palette.size())), picksOutOthers ? FAINTEST : OF_A_VALUE);
        }
        boolean styled = shades.length > 0 || tree.has(Attribute.FILL) || tree.has(StyleColumns.SWATCH);
        if (coloring == Coloring.NONE || styled) {
            return theme.tint(theme.line(), branches[node] == NO_BRANCH ? NEUTRAL / 2 : 0.4 * strength);
        }
        if (palette.equals(Palettes.FLAMES)) {
            // A profile is mostly trunk and long runs of calls, which a tinge by name tells apart.
            int tinge = theme.of(palette.get(Math.floorMod(tree.label(node).hashCode(), palette.size())));
            return theme.tint(Colors.mix(theme.of(palette.get(Math.max(0, branches[node]))), tinge, TINGE), strength);
        }
        return branches[node] == NO_BRANCH
                ? theme.tint(theme.line(), NEUTRAL)
                : theme.tint(theme.of(palette.get(branches[node])), strength);
    }
}
