package dev.espalier.picture.label;

import com.google.common.primitives.ImmutableIntArray;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.picture.scene.Scene;
import java.util.ArrayList;
import java.util.List;

/**
 * The edges that labels should keep off. An edge costs the same however long it is.
 *
 * <p>Long edges that nest have overlapping bounds, which makes the index slow. Keeping off them is only a preference, so the
 * work is counted, and once a budget that is linear in their number is spent no more are found.
 */
final class EdgeIndex {
    /** A label is tested in slices, so that an edge along it weighs more than one across it. */
    private static final int SLICES = 3;

    private static final double TOUCHING = 0.05;

    private static final long BASE_BUDGET = 3_000_000;
    private static final long BUDGET_PER_PIECE = 50;

    /** How many tests of rectangles an exact test is worth. */
    private static final int EXACT_TEST_COST = 30;

    private final List<Arc> pieces = new ArrayList<>();
    private final ImmutableIntArray nodes;
    private final ShapeIndex index;
    private long budget;

    /** Edges outside {@code region} are not kept, since no question will be asked there. */
    EdgeIndex(Scene scene, Box region) {
        ImmutableIntArray.Builder owners = ImmutableIntArray.builder();
        for (int node = 0; node < scene.tree.size(); node++) {
            Progress.check();
            if (scene.hasEdge(node)) {
                Curve edge = scene.edge(node);
                for (int i = 0; i < edge.pieceCount(); i++) {
                    if (edge.piece(i).bounds().grown(TOUCHING).overlaps(region)) {
                        pieces.add(edge.piece(i));
                        owners.add(node);
                    }
                }
            }
        }
        nodes = owners.build();
        index = new ShapeIndex(
                pieces.size(), piece -> pieces.get(piece).hull(), piece -> ShapeIndex.ALONE, pieces::get);
        budget = BASE_BUDGET + BUDGET_PER_PIECE * pieces.size();
    }

    /** Returns how much of the edges a label covers, but for the edge above one node, counting no further than needed. */
    int cover(TiltedBox label, int ignoredNode, int enough) {
        if (budget < 0) {
            return 0;
        }
        int[] covered = {0};
        int tested = index.visitMeeting(label, piece -> {
            budget -= EXACT_TEST_COST;
            for (int slice = 0; slice < SLICES && nodes.get(piece) != ignoredNode; slice++) {
                covered[0] += Predicates.meet(pieces.get(piece), slice(label, slice), TOUCHING) ? 1 : 0;
            }
            return covered[0] < enough;
        });
        budget -= tested;
        return covered[0];
    }

    private static TiltedBox slice(TiltedBox box, int index) {
        double half = box.halfLength() / SLICES;
        double along = (2 * index + 1) * half - box.halfLength();
        return new TiltedBox(
                box.x() + along * box.cos(), box.y() + along * box.sin(), half, box.halfWidth(), box.cos(), box.sin());
    }
}
