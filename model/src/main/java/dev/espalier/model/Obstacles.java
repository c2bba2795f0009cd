package dev.espalier.model;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The boxes, labels and edges of a drawing, indexed so that a new line can be tested against them. */
final class Obstacles {
    private static final double TOUCHING = 1e-9;

    private final Tree<?> tree;
    private final List<Item> items = new ArrayList<>();
    private final ShapeIndex index;

    /** The index has the edges as they were laid out. Of those that have moved since, a new one can reach only its neighbour. */
    private final Map<Integer, List<Item>> lastMovedUnder = new HashMap<>();

    Obstacles(Drawing<?> drawing) {
        tree = drawing.tree();
        for (int node = 0; node < tree.size(); node++) {
            items.add(new Item(node, TiltedBox.of(drawing.boxAt(node)), null, false));
            LabelSpot spot = tree.labelWidth(node) > 0 ? drawing.labelAt(node).orElse(null) : null;
            if (spot != null) {
                items.add(new Item(
                        node,
                        TiltedBox.along(spot.start(), spot.angle(), tree.labelWidth(node), tree.labelHeight(node)),
                        null,
                        true));
            }
            Curve edge = tree.depth(node) == 0 ? null : drawing.edgeAt(node);
            for (int i = 0; edge != null && i < edge.pieceCount(); i++) {
                items.add(new Item(node, edge.piece(i).hull(), edge.piece(i), false));
            }
        }
        index = new ShapeIndex(items.size(), i -> items.get(i).box, i -> ShapeIndex.ALONE);
    }

    /** Returns whether a line that starts just outside the root's box meets nothing. */
    boolean isClearFromRoot(Arc line) {
        return !meets(line, item -> item.node == 0 && !item.isLabel);
    }

    /**
     * Takes a curve in place of the edge above a node, unless it meets something. It may run along the edges of the node's
     * siblings, and is not tested against those that {@code inOrder} picks.
     */
    boolean replaceIfClear(int node, Curve edge, IntPredicate inOrder) {
        int parent = tree.parent(node);
        List<Arc> pieces = edge.pieces();
        List<Item> lastMoved = lastMovedUnder.getOrDefault(parent, List.of());
        for (Arc piece : pieces) {
            Predicate<Item> harmless = item -> item.node == node
                    || item.node == parent
                    || (item.piece != null
                            && tree.parent(item.node) == parent
                            && (inOrder.test(item.node) || !cross(piece, item.piece)));
            if (meets(piece, harmless) || !lastMoved.stream().allMatch(harmless)) {
                return false;
            }
        }
        lastMovedUnder.put(parent, Lists.transform(pieces, piece -> new Item(node, piece.hull(), piece, false)));
        return true;
    }

    private boolean meets(Arc line, Predicate<Item> ignored) {
        boolean[] met = {false};
        index.visitMeeting(line.hull().grown(TOUCHING), i -> {
            Item item = items.get(i);
            met[0] |= !ignored.test(item)
                    && (item.piece == null
                            ? Predicates.meet(line, item.box, TOUCHING)
                            : Predicates.meet(line, item.piece, TOUCHING));
            return !met[0];
        });
        return met[0];
    }

    /** Returns whether the chords of two pieces cross, as against touching or running together. */
    private static boolean cross(Arc one, Arc other) {
        return separates(one.part(1e-6, 1 - 1e-6), other.part(1e-6, 1 - 1e-6))
                && separates(other.part(1e-6, 1 - 1e-6), one.part(1e-6, 1 - 1e-6));
    }

    private static boolean separates(Arc line, Arc ends) {
        return Predicates.orientation(line.start(), line.end(), ends.start())
                        * Predicates.orientation(line.start(), line.end(), ends.end())
                < 0;
    }

    private record Item(int node, TiltedBox box, @Nullable Arc piece, boolean isLabel) {}
}
