package dev.espalier.layout.layered;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tracks;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives every node a row of its own, indented beyond its parent's, as in a file browser. The rows can be split into
 * several columns, each of which begins by repeating the parents of its first rows. No edges cross. It takes linear time.
 */
@AutoService(Layout.class)
public final class IndentedLayout implements Layout {
    /** The number of columns that the rows are split into. */
    public static final Option<Integer> COLUMNS =
            Option.integer("columns", 1, 1, 64, "In how many columns the rows run.");

    private static final int[] COLUMNS_TRIED = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20};
    private static final int MIN_ROWS_PER_COLUMN = 12;
    /** In characters. If the longest labels of all depths add up to more, a layered drawing is too wide to read. */
    private static final int MAX_LAYERED_PATH_CHARS = 160;
    /** A mean label length, in characters. With shorter labels, a path is only long in a tree too deep to indent. */
    private static final int LONG_LABEL = 20;
    /** A tree of so many nodes is read as a list, whatever it is of. */
    private static final int LONG_OUTLINE = 200;

    /** Creates the layout, which has no state. */
    public IndentedLayout() {}

    @Override
    public String id() {
        return "indented";
    }

    @Override
    public String summary() {
        return "One row for each node, as in a file browser: dependencies, folders and outlines.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COLUMNS, GAP, LEVEL_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        Set<Guarantee> guarantees = EnumSet.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.LABELS_APART);
        if (options.get(COLUMNS) == 1) {
            guarantees.addAll(List.of(Guarantee.ORDERED, Guarantee.DOWNWARD, Guarantee.OWN_ROWS));
        }
        return guarantees;
    }

    @Override
    public Traits traits(Options options) {
        Traits.Root root = options.get(COLUMNS) == 1 ? Traits.Root.ON_TOP : Traits.Root.IN_A_CORNER;
        return Traits.of(Traits.Growth.IN_ROWS, root).withLeaves(Traits.Leaves.ON_A_LINE);
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    /** @deprecated Use {@link #traits}. */
    @Deprecated(since = "0.3.0")
    @SuppressWarnings("InlineMeSuggester") // callers should move to traits, not to a constant
    @Override
    public Tracks tracks() {
        return Tracks.ROWS;
    }

    /** Bids for listings and deep trees with long labels, unless the tree has data that rows cannot show. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        Genre genre = tree.property(Attribute.GENRE);
        if (tree.hasLengths()
                || tree.hasSize(0)
                || genre == Genre.PARSE_TREE
                || Stream.of(
                                Attribute.SIDE,
                                Attribute.DIRECTION,
                                Attribute.EDGE_LABEL,
                                Attribute.SHAPE,
                                Attribute.CROSS_LINKS)
                        .anyMatch(tree::has)) {
            return Optional.empty();
        }
        if (Genre.isChart(tree)) {
            return Optional.of(new Bid(hasLongPaths(tree) ? 2 : 0, Options.of(COLUMNS, 1)));
        } else if (genre == Genre.LISTING || (genre == null && hasLongPaths(tree))) {
            return Optional.of(new Bid(2, Options.DEFAULTS));
        }
        // Columns always give the largest text, but show little of a tree's shape.
        long characters = IntStream.range(0, tree.size())
                .mapToLong(node -> tree.label(node).length())
                .sum();
        boolean longOutline = tree.size() >= LONG_OUTLINE || characters >= (long) LONG_LABEL * tree.size();
        return Optional.of(new Bid(0, longOutline ? Options.DEFAULTS : Options.of(COLUMNS, 1)));
    }

    private static boolean hasLongPaths(Tree<?> tree) {
        int[] longest = new int[tree.maxDepth() + 1];
        long totalLength = 0;
        for (int node = 0; node < tree.size(); node++) {
            String label = tree.label(node);
            if (label.indexOf('\n') >= 0) {
                return false;
            }
            longest[tree.depth(node)] = Math.max(longest[tree.depth(node)], label.length());
            totalLength += label.length();
        }
        return tree.maxDepth() >= 3
                && totalLength >= (long) LONG_LABEL * tree.size()
                && Arrays.stream(longest).asLongStream().sum() > MAX_LAYERED_PATH_CHARS;
    }

    /** Each tree of a forest is cut into the same number of columns, so the usual tree must be long enough for them. */
    @Override
    public List<Options> variants(Tree<?> tree) {
        int usualRows = tree.size() / tree.rootCount();
        return Arrays.stream(COLUMNS_TRIED)
                .filter(columns -> columns == 1 || columns * MIN_ROWS_PER_COLUMN <= usualRows)
                .mapToObj(columns -> Options.of(COLUMNS, columns))
                .toList();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        IndentedRows rows = new IndentedRows(tree, options.get(COLUMNS), options.get(GAP), options.get(LEVEL_GAP));
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, rows.left(node) + tree.width(node) / 2, rows.middle(node));
        }
        placement.routeEdges(rows::edge);
        rows.detours().forEach(placement::addGuide);
        rows.axes().forEach(placement::addLeafAxis);
        placement.placeLabels(
                node -> new LabelSpot(new Point(rows.left(node) + rows.labelStart(node), rows.middle(node)), 0));
    }
}
