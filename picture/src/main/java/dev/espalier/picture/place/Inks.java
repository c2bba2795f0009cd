package dev.espalier.picture.place;

import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.Colors;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.Palettes;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.encode.Swatch;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.NodeBoxes;
import org.jspecify.annotations.Nullable;

/** Decides the colours of each node, edge and label: a look's first, then the tree's own, then the colouring, then the theme. */
final class Inks {
    /** Two of the accents. */
    private static final int SKY = 3;

    private static final int PURPLE = 7;
    private static final int FEWEST_NODES_COLORED = 12;
    private static final int MOST_BRANCHES_COLORED = 24;

    /** The least contrast of text with what is behind it: level AA of the web's accessibility guidelines. */
    private static final double LEAST_CONTRAST = 4.5;

    /** A colour whose lightness is nearer than this to that of its background would vanish. */
    private static final double LEAST_DIFFERENCE = 0.12;

    /** In pixels. */
    static final double EDGE_WIDTH = 1.2;

    static final double OUTLINE_WIDTH = 1.1;
    private static final double GUIDE_WIDTH = 0.8;

    /** How many times wider a highlighted line is than a plain one. */
    private static final double HIGHLIGHT_WEIGHT = 2.5;

    private final Tree<?> tree;
    private final Palette palette;
    private final boolean plain;
    private final int usualLine;

    /** Whether a field colours the nodes. */
    private final boolean colored;

    /** The accent of each node, or -1; empty if nothing is accented. */
    private final byte[] accents;

    Inks(Tree<?> tree, Options options) {
        this.tree = tree;
        palette = Palette.of(options.get(Style.THEME));
        plain = options.get(Style.THEME) == Theme.PRINT;
        colored = LegendsAndTracks.of(tree).colored();
        usualLine = Captions.isPhylogeny(tree) && tree.hasLengths() ? palette.ink() : palette.line();
        Coloring coloring = colored ? Coloring.NONE : options.get(Style.COLOR);
        if (coloring == Coloring.AUTO) {
            coloring = !plain && suitsBranchColors() ? Coloring.BRANCH : Coloring.NONE;
        }
        accents = new byte[coloring == Coloring.NONE ? 0 : tree.size()];
        int branchDepth = branchDepth();
        int branches = 0;
        for (int node = 0; node < accents.length; node++) {
            int depth = tree.depth(node);
            if (coloring == Coloring.DEPTH) {
                accents[node] = (byte) (depth % Palettes.MUTED.size());
            } else if (depth == branchDepth) {
                int accent = branches++ % Palettes.MUTED.size();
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
        boolean styled = tree.has(Attribute.FILL)
                || tree.has(Attribute.STROKE)
                || tree.has(Attribute.EDGE_COLOR)
                || tree.has(StyleColumns.SWATCH)
                || tree.has(StyleColumns.HIGHLIGHTED)
                || tree.has(StyleColumns.SHADE)
                || LegendsAndTracks.of(tree).hasTracks();
        return !styled
                && !Captions.isPhylogeny(tree)
                && tree.size() >= FEWEST_NODES_COLORED
                && branches >= 3
                && branches <= MOST_BRANCHES_COLORED
                && 2 * inner >= branches
                && NodeBoxes.shape(tree, 0) != Shape.TEXT;
    }

    Palette palette() {
        return palette;
    }

    private int accent(int node) {
        return accents.length == 0 || accents[node] < 0 ? usualLine : palette.accent(accents[node]);
    }

    /** Returns one of the file's colours, unless a field's take their place. */
    private @Nullable String own(Attribute<String> column, int node) {
        return colored ? null : tree.get(column, node);
    }

    boolean isHighlighted(int node) {
        return tree.get(StyleColumns.HIGHLIGHTED, node) != null;
    }

    /** A frame shows its value itself; a dot is too small to, so its edge helps. */
    Pen edge(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int color;
        if (isFramed(node) || (swatch == null && !colored)) {
            int usual = plain || accent(node) == usualLine ? accent(node) : palette.tint(accent(node), 0.75);
            color = legible(own(Attribute.EDGE_COLOR, node), palette.paper(), usual);
        } else {
            color = legible(own(Attribute.EDGE_COLOR, node), palette.paper(), onPaper(swatch));
        }
        return pen(node, color, EDGE_WIDTH, tree.get(Attribute.EDGE_LINE, node));
    }

    Pen outline(int node) {
        return pen(node, outlineColor(node), OUTLINE_WIDTH, tree.get(Attribute.OUTLINE, node));
    }

    Pen guide(int color) {
        return Pen.solid(color, GUIDE_WIDTH);
    }

    /** From the paper's colour at 0 to the ink's at 1. */
    int support(double darkness) {
        return palette.tint(palette.ink(), darkness);
    }

    int interval() {
        return palette.tint(plain ? palette.ink() : palette.accent(SKY), plain ? 0.25 : 0.55);
    }

    Pen crossLink() {
        return new Pen(plain ? palette.ink() : palette.accent(PURPLE), EDGE_WIDTH, 3 * EDGE_WIDTH, 3.5 * EDGE_WIDTH);
    }

    Pen faint() {
        return guide(palette.tint(palette.line(), 0.3));
    }

    private Pen pen(int node, int color, double usualWidth, @Nullable Line given) {
        Line line = given == null ? Line.PLAIN : given;
        boolean highlighted = isHighlighted(node);
        double width = usualWidth * (highlighted ? Math.max(HIGHLIGHT_WEIGHT, line.weight()) : line.weight());
        double step = Math.max(usualWidth, width);
        int shown = highlighted ? palette.highlight() : color;
        return switch (line.dash()) {
            case SOLID -> Pen.solid(shown, width);
            case DASHED -> new Pen(shown, width, 3 * step, 3.5 * step);
            case DOTTED -> new Pen(shown, width, step / 10, 2.5 * step);
        };
    }

    private boolean isFramed(int node) {
        Shape shape = NodeBoxes.shape(tree, node);
        return shape != Shape.DOT && shape != Shape.TEXT;
    }

    /** Among coloured nodes, one without a value steps back. */
    private int onPaper(@Nullable Swatch swatch) {
        if (swatch == null) {
            return palette.tint(palette.line(), 0.6);
        }
        return isLegible(palette.of(swatch), palette.paper())
                ? palette.of(swatch)
                : Colors.mix(palette.of(swatch), palette.ink(), 0.35);
    }

    private int outlineColor(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        return legible(
                own(Attribute.STROKE, node),
                palette.paper(),
                swatch != null || colored ? onPaper(swatch) : accent(node));
    }

    int dot(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int usual = swatch != null
                ? palette.of(swatch)
                : isHighlighted(node) && !colored ? palette.highlight() : outlineColor(node);
        return Colors.parse(own(Attribute.FILL, node), palette.paper(), usual);
    }

    int fill(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int tint = colored || (plain && accents.length == 0) ? palette.paper() : palette.tint(accent(node), 0.1);
        return Colors.parse(own(Attribute.FILL, node), 0xFFFFFF, swatch != null ? fill(swatch) : tint);
    }

    /** Returns the colour inside a frame that has a value. */
    int fill(Swatch swatch) {
        return swatch.solid() ? palette.of(swatch) : palette.tint(palette.of(swatch), 0.35);
    }

    Pen outline(Swatch swatch) {
        return Pen.solid(onPaper(swatch), OUTLINE_WIDTH);
    }

    int text(int node, int background) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        // Bare text has no mark but itself to show its value.
        int wanted = swatch != null && NodeBoxes.shape(tree, node) == Shape.TEXT ? palette.of(swatch) : palette.ink();
        return legible(own(Attribute.TEXT_COLOR, node), background, readable(wanted, background));
    }

    /** Returns a colour for text, taken toward black or white as far as it must be to stand out. */
    int readable(int wanted, int background) {
        int extreme = Colors.contrast(0, background) > Colors.contrast(0xFFFFFF, background) ? 0 : 0xFFFFFF;
        int color = wanted;
        for (int tenths = 1; tenths <= 10 && Colors.contrast(color, background) < LEAST_CONTRAST; tenths++) {
            color = wanted == palette.ink() ? extreme : Colors.mix(wanted, extreme, tenths / 10.0);
        }
        return color;
    }

    /** A file's black lines were meant for white paper, and would vanish on a dark theme. */
    private static int legible(@Nullable String given, int background, int usual) {
        int color = Colors.parse(given, background, usual);
        return isLegible(color, background) ? color : usual;
    }

    private static boolean isLegible(int color, int background) {
        return Math.abs(Colors.lightness(color) - Colors.lightness(background)) >= LEAST_DIFFERENCE;
    }
}
