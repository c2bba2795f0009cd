package dev.espalier.picture.paint;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Texts;
import org.jspecify.annotations.Nullable;

/** Gives each node, edge and label its colours. A node's own colour wins, then a look's scale, then the accents, then the theme. */
public final class StyleResolver {
    /** The indices of two accents. */
    private static final int SKY = 3;

    private static final int PURPLE = 7;
    private static final int CHART_BLUE = 0x4A8CC4;
    private static final int FEWEST_NODES_COLORED = 12;
    private static final int MOST_BRANCHES_COLORED = 24;

    /** The least contrast of text with what is behind it: level AA of the web's accessibility guidelines. */
    private static final double LEAST_CONTRAST = 4.5;

    /** A colour whose lightness is nearer than this to that of its background would vanish. */
    private static final double LEAST_DIFFERENCE = 0.12;

    /** The width of a plain edge, in pixels. */
    public static final double EDGE_WIDTH = 1.2;

    /** The width of a plain outline, in pixels. */
    public static final double OUTLINE_WIDTH = 1.1;

    private static final double DIMMED = 0.45;

    private static final double GUIDE_WIDTH = 0.8;

    /** How many times wider a highlighted line is than a plain one. */
    private static final double HIGHLIGHT_WEIGHT = 2.5;

    private final Tree<?> tree;
    private final ThemeColors theme;
    private final boolean printTheme;
    private final Coloring askedColoring;
    private final int usualLine;

    /** Whether a field colours the nodes. */
    private final boolean colored;

    /** Whether the tree is a chart in its own colours: grey lines, and cards that are stronger the higher their rank. */
    private final boolean chart;

    /** The accent of each node, or -1; empty if nothing is accented. */
    private final byte[] accents;

    /** Takes the theme and the colouring of a style. */
    public StyleResolver(Tree<?> tree, Options options) {
        this.tree = tree;
        theme = ThemeColors.of(options.get(Style.THEME));
        printTheme = options.get(Style.THEME) == Theme.PRINT;
        askedColoring = options.get(Style.COLOR);
        colored = LegendsAndTracks.of(tree).colored();
        usualLine = Captions.isPhylogeny(tree) && tree.hasLengths() ? theme.ink() : theme.line();
        Coloring coloring = colored ? Coloring.NONE : askedColoring;
        chart = coloring == Coloring.AUTO
                && !printTheme
                && Genre.isChart(tree)
                && !isStyled()
                && NodeBoxes.isFramed(tree, 0);
        if (coloring == Coloring.AUTO) {
            coloring = !printTheme && suitsBranchColors() ? Coloring.BRANCH : Coloring.NONE;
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

    /** The branches are the trees of a forest, or else the children of the first node that forks. Down to that node, index and depth are equal. */
    private int branchDepth() {
        int node = 0;
        while (node < tree.size() && tree.subtreeEnd(node) == tree.size()) {
            node++;
        }
        return node;
    }

    /** Branches are coloured by default only if there are several, at least half have children, and nothing else uses colour. */
    private boolean suitsBranchColors() {
        int branches = 0;
        int inner = 0;
        for (int node = branchDepth(); node < tree.size(); node = tree.subtreeEnd(node)) {
            branches++;
            inner += tree.isLeaf(node) ? 0 : 1;
        }
        // In a chart, two departments of one colour would seem to belong together.
        return !isStyled()
                && !Captions.isPhylogeny(tree)
                && tree.size() >= FEWEST_NODES_COLORED
                && branches >= 3
                && branches <= (chart ? Palettes.MUTED.size() : MOST_BRANCHES_COLORED)
                && 2 * inner >= branches
                && NodeBoxes.shape(tree, 0) != Shape.TEXT;
    }

    private boolean isStyled() {
        return tree.has(Attribute.FILL)
                || tree.has(Attribute.STROKE)
                || tree.has(Attribute.EDGE_COLOR)
                || tree.has(StyleColumns.SWATCH)
                || tree.has(StyleColumns.HIGHLIGHTED)
                || tree.has(StyleColumns.SHADE)
                || LegendsAndTracks.of(tree).hasTracks();
    }

    /** Returns the theme's colours. */
    public ThemeColors theme() {
        return theme;
    }

    /** Returns the colours of a scene's cells. */
    public CellColors cells(Scene scene) {
        Coloring usual = printTheme ? Coloring.NONE : Coloring.BRANCH;
        return new CellColors(scene, theme, askedColoring == Coloring.AUTO ? usual : askedColoring);
    }

    private int accent(int node) {
        if (accents.length > 0 && accents[node] >= 0) {
            return theme.accent(accents[node]);
        }
        return chart ? Colors.mix(CHART_BLUE, theme.ink(), 0.3) : usualLine;
    }

    private boolean isHighlighted(int node) {
        return StyleColumns.isHighlighted(tree, node);
    }

    /** Returns the pen of the edge above a node. It takes the colour of a dot, which is too small to show a value alone. */
    public Pen edge(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int usual;
        if (chart) {
            usual = usualLine;
        } else if (NodeBoxes.isFramed(tree, node) || (swatch == null && !colored)) {
            usual = printTheme || accent(node) == usualLine ? accent(node) : theme.tint(accent(node), 0.75);
        } else {
            usual = lineColor(swatch);
        }
        int color = givenIfVisible(Attribute.EDGE_COLOR, node, theme.paper(), usual);
        return pen(node, color, EDGE_WIDTH, tree.get(Attribute.EDGE_LINE, node));
    }

    /** Returns the pen of a node's frame. */
    public Pen outline(int node) {
        Pen pen = pen(node, outlineColor(node), OUTLINE_WIDTH, tree.get(Attribute.OUTLINE, node));
        return pen.width() == 0 || ("none".equals(tree.get(Attribute.STROKE, node)) && !isHighlighted(node))
                ? Pen.NONE
                : pen;
    }

    /** Returns the pen of a guide line. */
    public Pen guide(int color) {
        return Pen.solid(color, GUIDE_WIDTH);
    }

    /** Returns the colour of a support dot, from the paper's at 0 to the ink's at 1. */
    public int support(double darkness) {
        return theme.tint(theme.ink(), darkness);
    }

    /** Returns the colour of an interval's bar. */
    public int interval() {
        return theme.tint(printTheme ? theme.ink() : theme.accent(SKY), printTheme ? 0.25 : 0.55);
    }

    /** Returns the pen of a cross-link. */
    public Pen crossLink() {
        return new Pen(printTheme ? theme.ink() : theme.accent(PURPLE), EDGE_WIDTH, 3 * EDGE_WIDTH, 3.5 * EDGE_WIDTH);
    }

    /** Returns the pen of a line that should hardly be noticed. */
    public Pen faint() {
        return guide(theme.tint(theme.line(), 0.3));
    }

    private Pen pen(int node, int color, double usualWidth, @Nullable Line given) {
        Line line = given == null ? Line.PLAIN : given;
        boolean highlighted = isHighlighted(node);
        double width = usualWidth * (highlighted ? Math.max(HIGHLIGHT_WEIGHT, line.weight()) : line.weight());
        double step = Math.max(usualWidth, width);
        int shown = highlighted ? theme.highlight() : color;
        return switch (line.dash()) {
            case SOLID -> Pen.solid(shown, width);
            case DASHED -> new Pen(shown, width, 3 * step, 3.5 * step);
            case DOTTED -> new Pen(shown, width, step / 10, 2.5 * step);
        };
    }

    /** Returns the colour of a line for a value. Nodes without a value are faded. */
    private int lineColor(@Nullable Swatch swatch) {
        if (swatch == null) {
            return theme.tint(theme.line(), 0.6);
        }
        return isVisible(theme.of(swatch), theme.paper())
                ? theme.of(swatch)
                : Colors.mix(theme.of(swatch), theme.ink(), 0.35);
    }

    private int outlineColor(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        return givenIfVisible(
                Attribute.STROKE,
                node,
                theme.paper(),
                swatch != null || colored
                        ? lineColor(swatch)
                        : chart && tree.isLeaf(node) && NodeBoxes.isFramed(tree, node)
                                ? theme.tint(accent(node), 0.55)
                                : accent(node));
    }

    /** Returns the colour of a node's dot. */
    public int dot(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int usual = swatch != null
                ? theme.of(swatch)
                : isHighlighted(node) && !colored ? theme.highlight() : outlineColor(node);
        return Colors.parse(tree.get(Attribute.FILL, node), theme.paper(), usual);
    }

    /** Returns the colour inside a node's frame. */
    public int fill(int node) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        int tint = colored || (printTheme && accents.length == 0)
                ? theme.paper()
                : theme.tint(accent(node), fillTint(node));
        String own = tree.get(Attribute.FILL, node);
        return "none".equals(own) ? theme.paper() : Colors.parse(own, 0xFFFFFF, swatch != null ? fill(swatch) : tint);
    }

    private double fillTint(int node) {
        if (!chart) {
            return 0.1;
        } else if (tree.isLeaf(node) && tree.get(Attribute.FOLDED, node) == null) {
            return 0.05;
        }
        return tree.depth(node) == 0 && tree.rootCount() == 1 ? 1 : 0.24;
    }

    /** Returns the colour inside a frame that has a value. */
    public int fill(Swatch swatch) {
        return swatch.solid() ? theme.of(swatch) : theme.tint(theme.of(swatch), 0.35);
    }

    /** Returns the pen of a frame that has a value. */
    public Pen outline(Swatch swatch) {
        return Pen.solid(lineColor(swatch), OUTLINE_WIDTH);
    }

    /** Returns the colour of a node's label on a background. */
    public int text(int node, int background) {
        Swatch swatch = tree.get(StyleColumns.SWATCH, node);
        // A node that is bare text shows its value in the colour of the text.
        int wanted = swatch != null && NodeBoxes.shape(tree, node) == Shape.TEXT ? theme.of(swatch) : theme.ink();
        if (tree.get(Attribute.REPEATED, node) != null) {
            // It only points to a node that is shown in full elsewhere.
            wanted = Colors.mix(wanted, background, DIMMED);
        }
        return givenIfVisible(Attribute.TEXT_COLOR, node, background, withEnoughContrast(wanted, background));
    }

    /** Returns a colour for text, darkened or lightened until it stands out from a background. */
    public int withEnoughContrast(int wanted, int background) {
        int extreme = Colors.contrast(0, background) > Colors.contrast(0xFFFFFF, background) ? 0 : 0xFFFFFF;
        int color = wanted;
        for (int tenths = 1; tenths <= 10 && Colors.contrast(color, background) < LEAST_CONTRAST; tenths++) {
            color = wanted == theme.ink() ? extreme : Colors.mix(wanted, extreme, tenths / 10.0);
        }
        return color;
    }

    /** Returns a given colour unless it would vanish, as a file's black lines do on a dark theme. */
    private int givenIfVisible(Attribute<String> column, int node, int background, int usual) {
        String given = tree.get(column, node);
        if (given != null
                && !column.equals(Attribute.TEXT_COLOR)
                && tree.get(StyleColumns.EXACT_COLORS, node) != null) {
            return Colors.parse(given, background, background);
        }
        int color = Colors.parse(given, background, usual);
        return isVisible(color, background) ? color : usual;
    }

    private static boolean isVisible(int color, int background) {
        return Math.abs(Colors.lightness(color) - Colors.lightness(background)) >= LEAST_DIFFERENCE;
    }

    /** Returns text that belongs to no node in the colour of plain text. */
    public Text inked(Text text) {
        return Texts.colored(text, theme.ink());
    }
}
