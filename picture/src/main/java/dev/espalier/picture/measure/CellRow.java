package dev.espalier.picture.measure;

import com.google.common.primitives.ImmutableDoubleArray;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells side by side in one node, such as the keys of a B-tree or the halves of a cons cell.
 *
 * @param texts of the cells, from the left
 * @param borders where each cell begins and the last one ends, in em from the left
 * @param height in em
 */
public record CellRow(List<TextBlock> texts, ImmutableDoubleArray borders, double height) {
    /** In em: the room round a cell's text, and the width of an empty cell among several full ones. */
    private static final Size PADDING = new Size(0.9, 0.8);

    private static final double SLOT = 0.8;

    /** Returns the cells of a node with a rectangular frame, or null if it has none. */
    public static @Nullable CellRow of(Tree<?> tree, int node) {
        List<StyledText> cells =
                Frames.isRectangle(Objects.requireNonNullElse(tree.get(Attribute.SHAPE, node), Shape.BOX))
                        ? Captions.cells(tree, node)
                        : List.of();
        if (cells.isEmpty()) {
            return null;
        }
        List<TextBlock> texts = cells.stream()
                .map(text -> TextBlock.wrap(text, TextMetrics.WRAP_IN_FRAMES))
                .toList();
        double height = PADDING.height()
                + Math.max(
                        Text.LINE_HEIGHT,
                        texts.stream().mapToDouble(TextBlock::heightInEm).max().orElseThrow());
        boolean hasSlots = texts.size() > 2
                && texts.stream().anyMatch(text -> !text.lines().isEmpty());
        double[] borders = new double[texts.size() + 1];
        for (int i = 0; i < texts.size(); i++) {
            boolean slot = hasSlots && texts.get(i).lines().isEmpty();
            borders[i + 1] = borders[i]
                    + (slot
                            ? SLOT
                            : Math.max(
                                    Text.LINE_HEIGHT + PADDING.height(),
                                    texts.get(i).widthInEm() + PADDING.width()));
        }
        return new CellRow(texts, ImmutableDoubleArray.copyOf(borders), height);
    }

    /** Returns the width of all cells, in em. */
    public double width() {
        return borders.get(texts.size());
    }

    /** Returns where a cell begins, as a share of the width. */
    public double start(int cell) {
        return borders.get(cell) / width();
    }

    /** Returns the middle of a cell, as a share of the width. */
    public double middle(int cell) {
        return (start(cell) + start(cell + 1)) / 2;
    }

    /** Returns a sized tree in which the edges under nodes with cells know where to leave them. */
    static <N> Tree<N> withExits(Tree<N> tree) {
        Map<Integer, Double> exits = new HashMap<>();
        for (int node = 0; node < tree.size(); node++) {
            CellRow row = tree.isLeaf(node) ? null : of(tree, node);
            if (row != null) {
                row.addExits(tree, node, exits);
            }
        }
        return exits.isEmpty() ? tree : tree.with(Attribute.EXIT, exits::get);
    }

    /** Unless the file names ports, the number of children tells: one for each empty cell, between the cells, or one for each cell. */
    private void addExits(Tree<?> tree, int parent, Map<Integer, Double> exits) {
        int[] children = IntStream.iterate(parent + 1, child -> child != Tree.NONE, tree::nextSibling)
                .toArray();
        int[] empty = IntStream.range(0, texts.size())
                .filter(cell -> texts.get(cell).lines().isEmpty())
                .toArray();
        boolean fromFile = tree.get(StyleColumns.CELL_SEPARATOR, parent) == null;
        for (int i = 0; i < children.length; i++) {
            Integer port = tree.get(Attribute.PORT, children[i]);
            Side side = tree.get(Attribute.SIDE, children[i]);
            if (fromFile) {
                // In the file's own picture, an edge without a port belongs to no cell.
                if (port != null && port >= 0 && port < texts.size()) {
                    exits.put(children[i], middle(port));
                }
            } else if (empty.length == children.length) {
                exits.put(children[i], middle(empty[i]));
            } else if (children.length == texts.size() + 1) {
                exits.put(children[i], start(i));
            } else if (children.length == texts.size()) {
                exits.put(children[i], middle(i));
            } else if (side != null) {
                exits.put(children[i], middle(side == Side.LEFT ? 0 : texts.size() - 1));
            }
        }
    }
}
