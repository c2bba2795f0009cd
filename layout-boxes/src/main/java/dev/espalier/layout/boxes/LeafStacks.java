package dev.espalier.layout.boxes;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Stacks runs of sibling leaves in columns, as in an organisation chart. Each column, together with the vertical edge
 * that runs to its left, becomes one box of a reduced tree, which is laid out as usual.
 */
final class LeafStacks {
    private static final double PAGE_ASPECT = 1.2;
    private static final int MIN_LEAVES_TO_AUTO_STACK = 3;

    /** Up to this many leaves read best in a single column, whatever its shape. */
    private static final int MIN_AUTO_COLUMN_LENGTH = 8;

    private final Tree<?> tree;
    private final double gap;
    private final double stemGap;

    /** For each node, its box in the reduced tree. */
    private final int[] boxes;

    /** The offset of a stacked leaf from the top of its column; NaN for other nodes. */
    private final double[] offsetsInColumn;

    private final TreeBuilder reducedTree = new TreeBuilder();

    LeafStacks(Tree<?> tree, int perColumn, double gap, double stemGap) {
        this.tree = tree;
        this.gap = gap;
        this.stemGap = stemGap;

        boxes = new int[tree.size()];
        offsetsInColumn = new double[tree.size()];
        for (int node = 0; node < tree.size(); ) {
            int end = node;
            while (end < tree.size()
                    && node > 0
                    && tree.isLeaf(end)
                    && !AssistantRows.hasStem(tree, end)
                    && tree.parent(end) == tree.parent(node)) {
                end++;
            }
            int length = perColumn == BoxLayout.STACK_AUTO ? columnLength(node, end) : perColumn;
            if (end - node < 2 || length < 2) {
                for (end = Math.max(end, node + 1); node < end; node++) {
                    addBox(node, new Size(tree.width(node), tree.height(node)));
                    offsetsInColumn[node] = Double.NaN;
                }
            }
            while (node < end) {
                int next = node + Math.min(length, end - node);
                addColumn(node, next);
                node = next;
            }
        }
    }

    /** Returns how many leaves per column make a run roughly page-shaped, with columns of similar length. */
    private int columnLength(int from, int to) {
        if (to - from < MIN_LEAVES_TO_AUTO_STACK) {
            return 1;
        }
        double width = IntStream.range(from, to).mapToDouble(tree::width).max().orElseThrow() + gap + stemGap;
        double height =
                IntStream.range(from, to).mapToDouble(tree::height).average().orElseThrow() + gap;
        double length = Math.max(MIN_AUTO_COLUMN_LENGTH, Math.sqrt((to - from) * width / height / PAGE_ASPECT));
        return (int) Math.ceil((to - from) / Math.max(1, Math.rint((to - from) / length)));
    }

    private void addColumn(int from, int to) {
        double width = 0;
        double height = 0;
        for (int leaf = from; leaf < to; leaf++) {
            offsetsInColumn[leaf] = height + (leaf == from ? 0 : gap);
            height = offsetsInColumn[leaf] + tree.height(leaf);
            width = Math.max(width, tree.width(leaf));
        }
        addBox(from, new Size(stemGap + width, height));
        Arrays.fill(boxes, from, to, boxes[from]);
    }

    private void addBox(int node, Size size) {
        boxes[node] = reducedTree.add(node == 0 ? Tree.NONE : boxes[tree.parent(node)]);
        reducedTree.setSize(boxes[node], size);
    }

    /** {@code options} are those for the reduced tree: growing down, with sizes, and without stacks. */
    void place(Layout layout, Options options, Placement placement) {
        Drawing<String> drawing = layout.draw(reducedTree.build(), options);
        drawing.warnings().forEach(placement::warn);
        for (int node = 0; node < tree.size(); node++) {
            Box box = drawing.boxAt(boxes[node]);
            if (Double.isNaN(offsetsInColumn[node])) {
                placement.put(node, drawing.xAt(boxes[node]), drawing.yAt(boxes[node]));
            } else {
                placement.put(
                        node,
                        box.left() + stemGap + tree.width(node) / 2,
                        box.top() + offsetsInColumn[node] + tree.height(node) / 2);
            }
        }
        placement.routeEdges(node -> {
            Curve plain = drawing.edgeAt(boxes[node]);
            if (Double.isNaN(offsetsInColumn[node])) {
                return plain;
            }
            Box column = drawing.boxAt(boxes[node]);
            double bandTop = column.top() - options.get(Layout.LEVEL_GAP);
            Curve toColumn = options.get(Layout.EDGES)
                    .route(plain.x(0), plain.y(0), bandTop, column.top(), column.left(), placement.y(node));
            Curve.Builder edge = Curve.from(toColumn.x(0), toColumn.y(0));
            for (int piece = 0; piece < toColumn.pieceCount(); piece++) {
                edge.arcTo(toColumn.x(piece + 1), toColumn.y(piece + 1), toColumn.sweep(piece));
            }
            return edge.lineTo(column.left() + stemGap, placement.y(node)).build();
        });
    }
}
