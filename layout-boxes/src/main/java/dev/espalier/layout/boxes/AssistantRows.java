package dev.espalier.layout.boxes;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Size;
import dev.espalier.model.Assistants;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts assistants in rows of two below their parent, left and right of its stem. A parent and its rows become one box of a reduced
 * tree, which is laid out as usual.
 */
final class AssistantRows {
    /** Marks a box of the reduced tree that has a stem down its middle, so that its edges must start there. */
    private static final Attribute<Boolean> HAS_STEM = Attribute.named("has a stem");

    private final Tree<?> tree;
    private final Options options;
    private final double stemGap;

    /** For each node, its box in the reduced tree. An assistant has its parent's. */
    private final int[] boxes;

    /** For each node, the offset of its centre from the middle of its box's top. */
    private final double[] across;

    private final double[] down;

    AssistantRows(Tree<?> tree, Options options) {
        this.tree = tree;
        this.options = options;
        stemGap = stemGap(options);
        boxes = new int[tree.size()];
        across = new double[tree.size()];
        down = new double[tree.size()];
    }

    static double stemGap(Options options) {
        return options.get(options.isSet(Layout.STEM_GAP) ? Layout.STEM_GAP : Layout.GAP);
    }

    void place(Layout layout, Placement placement) {
        Options downward = options.with(Layout.DIRECTION, Direction.DOWN).with(Layout.POINTS, false);
        Drawing<?> drawing = layout.draw(reducedTree(), downward);
        drawing.warnings().forEach(placement::warn);
        for (int node = 0; node < tree.size(); node++) {
            int box = boxes[node];
            placement.put(
                    node, drawing.xAt(box) + across[node], drawing.boxAt(box).top() + down[node]);
        }
        placement.routeEdges(node -> edge(node, drawing, placement));
    }

    private Tree<?> reducedTree() {
        int[] kept = IntStream.range(0, tree.size())
                .filter(node -> !Assistants.is(tree, node))
                .toArray();
        for (int box = 0; box < kept.length; box++) {
            boxes[kept[box]] = box;
        }
        int[] parents = Arrays.stream(kept)
                .map(node -> node == 0 ? Tree.NONE : boxes[tree.parent(node)])
                .toArray();
        Size[] sizes = Arrays.stream(kept).mapToObj(this::arrangeRows).toArray(Size[]::new);
        return tree.rearranged(parents, kept, kept, null)
                .withSizes(box -> sizes[box])
                .with(Assistants.MARKED, box -> null)
                .with(HAS_STEM, box -> sizes[box].height() > tree.height(kept[box]));
    }

    /** Places a node and its assistants in their box, and returns its size. */
    private Size arrangeRows(int parent) {
        int[] assistants = IntStream.iterate(tree.firstChild(parent), node -> node != Tree.NONE, tree::nextSibling)
                .filter(node -> Assistants.is(tree, node))
                .toArray();
        double width = tree.width(parent);
        double height = tree.height(parent);
        down[parent] = height / 2;
        for (int first = 0; first < assistants.length; first += 2) {
            int last = Math.min(first + 1, assistants.length - 1);
            double rowHeight = Math.max(tree.height(assistants[first]), tree.height(assistants[last]));
            height += Math.max(options.get(Layout.GAP), first == 0 ? options.get(Layout.LEVEL_GAP) / 2 : 0);
            for (int i = first; i <= last; i++) {
                int node = assistants[i];
                boxes[node] = boxes[parent];
                across[node] = (i == first ? -1 : 1) * (stemGap + tree.width(node) / 2);
                down[node] = height + rowHeight / 2;
                width = Math.max(width, 2 * (stemGap + tree.width(node)));
            }
            height += rowHeight;
        }
        return new Size(width, height);
    }

    /** Returns the edge of the reduced tree, drawn on at both ends to the nodes within the boxes. */
    private Curve edge(int node, Drawing<?> drawing, Placement placement) {
        int parent = tree.parent(node);
        double x = placement.x(node);
        double y = placement.y(node);
        double side = tree.width(node) / 2;
        Curve.Builder edge = Curve.from(placement.x(parent), placement.y(parent) + tree.height(parent) / 2);
        if (Assistants.is(tree, node)) {
            return edge.lineTo(placement.x(parent), y)
                    .lineTo(x - Math.copySign(side, across[node]), y)
                    .build();
        }
        Curve plain = drawing.edgeAt(boxes[node]);
        int pieces = plain.pieceCount();
        edge = hasStem(drawing.tree(), boxes[parent])
                ? edge.lineTo(plain.x(0), plain.y(0))
                : Curve.from(plain.x(0), plain.y(0));
        Box box = drawing.boxAt(boxes[node]);
        boolean fromBeside = hasStem(drawing.tree(), boxes[node]) && plain.y(pieces) > box.top() + box.height() / 4;
        for (int piece = 0; piece < (fromBeside ? pieces - 2 : pieces); piece++) {
            edge.arcTo(plain.x(piece + 1), plain.y(piece + 1), plain.sweep(piece));
        }
        if (fromBeside) {
            double stem = plain.x(pieces - 1);
            edge.lineTo(stem, y).lineTo(x + Math.copySign(side, stem - x), y);
        }
        return edge.build();
    }

    static boolean hasStem(Tree<?> reduced, int box) {
        return Boolean.TRUE.equals(reduced.get(HAS_STEM, box));
    }
}
