package dev.espalier.render.svg.picture;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.style.Coloring;
import dev.espalier.render.svg.style.Style;
import dev.espalier.render.svg.style.Theme;
import org.jspecify.annotations.Nullable;

/** Decides the colours of each node, edge and label: the tree's own first, then the colouring, then the theme. */
final class Inks {
    private static final int FEWEST_NODES_COLORED = 12;
    private static final int MOST_BRANCHES_COLORED = 24;

    private final Tree<?> tree;
    private final Palette palette;
    private final boolean plain;

    /** The accent of each node, or -1; empty if nothing is accented. */
    private final byte[] accents;

    Inks(Tree<?> tree, Options options) {
        this.tree = tree;
        palette = Palette.of(options.get(Style.THEME));
        plain = options.get(Style.THEME) == Theme.PRINT;
        Coloring coloring = options.get(Style.COLOR);
        if (coloring == Coloring.AUTO) {
            coloring = !plain && suitsBranchColors() ? Coloring.BRANCH : Coloring.NONE;
        }
        accents = new byte[coloring == Coloring.NONE ? 0 : tree.size()];
        int branchDepth = branchDepth();
        int branches = 0;
        for (int node = 0; node < accents.length; node++) {
            int depth = tree.depth(node);
            if (coloring == Coloring.DEPTH) {
                accents[node] = (byte) (depth % palette.accents().size());
            } else if (depth == branchDepth) {
                int accent = branches++ % palette.accents().size();
                // In a round layout the last branch is next to the first.
                boolean meetsItsOwnColor = accent == 0 && branches > 1 && tree.subtreeEnd(node) == tree.size();
                accents[node] = (byte) (meetsItsOwnColor ? 2 : accent);
            } else {
                accents[node] = depth < branchDepth ? -1 : accents[tree.parent(node)];
            }
        }
    }

    /** The branches are the trees of a forest, or else the children of the first node that forks. */
    private int branchDepth() {
        int node = 0;
        while (node < tree.size() && tree.subtreeEnd(node) == tree.size()) {
            node++;
        }
        return node;
    }

    /** Colour is kept for where it says something: a fair number of real branches, and no colours of the tree's own. */
    private boolean suitsBranchColors() {
        int branches = 0;
        int inner = 0;
        for (int node = branchDepth(); node < tree.size(); node = tree.subtreeEnd(node)) {
            branches++;
            inner += tree.isLeaf(node) ? 0 : 1;
        }
        boolean styled = tree.has(Attribute.FILL) || tree.has(Attribute.STROKE) || tree.has(Attribute.EDGE_COLOR);
        return !styled
                && tree.size() >= FEWEST_NODES_COLORED
                && branches >= 3
                && branches <= MOST_BRANCHES_COLORED
                && 2 * inner >= branches
                && Looks.shape(tree, 0) != Shape.TEXT;
    }

    Palette palette() {
        return palette;
    }

    private int accent(int node) {
        return accents.length == 0 || accents[node] < 0 ? palette.line() : palette.accent(accents[node]);
    }

    int edge(int node) {
        int usual = plain || accent(node) == palette.line()
                ? accent(node)
                : Colors.mix(palette.paper(), accent(node), 0.75);
        return legible(tree.get(Attribute.EDGE_COLOR, node), palette.paper(), usual);
    }

    int outline(int node) {
        return legible(tree.get(Attribute.STROKE, node), palette.paper(), accent(node));
    }

    int dot(int node) {
        return Colors.parse(tree.get(Attribute.FILL, node), palette.paper(), outline(node));
    }

    int fill(int node) {
        int tint = plain && accents.length == 0 ? palette.paper() : Colors.mix(palette.paper(), accent(node), 0.1);
        return Colors.parse(tree.get(Attribute.FILL, node), 0xFFFFFF, tint);
    }

    int text(int node, int background) {
        boolean contrasts = Math.abs(Colors.lightness(palette.ink()) - Colors.lightness(background)) > 0.36;
        int usual = contrasts ? palette.ink() : Colors.lightness(background) > 0.5 ? 0x111111 : 0xFFFFFF;
        return legible(tree.get(Attribute.TEXT_COLOR, node), background, usual);
    }

    /** A file's black lines were meant for white paper, and would vanish on a dark theme. */
    private int legible(@Nullable String given, int background, int usual) {
        int color = Colors.parse(given, background, usual);
        return Math.abs(Colors.lightness(color) - Colors.lightness(background)) < 0.12 ? usual : color;
    }
}
