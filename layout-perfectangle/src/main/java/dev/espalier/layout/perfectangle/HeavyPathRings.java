package dev.espalier.layout.perfectangle;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.Fallback;
import dev.espalier.geometry.spokes.Frame;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.Hulls;
import dev.espalier.geometry.spokes.Rings;
import dev.espalier.geometry.spokes.SpokeTree;
import dev.espalier.geometry.spokes.Spokes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Our variant of Theorem 2.4. It accepts subtrees whose disks are not centred on their roots, so it can redraw parts of
 * a greedy packing. It draws one heavy path at a time. Each node of the path fills a disk with its light subtrees in
 * {@link Rings}, and those disks lie in successive rings around the path's leaf.
 *
 * <p>The paper centres the rings on the path's top node, and an edge can then enter an earlier ring. Here the path
 * turns by at most 60° at a node and is mirrored to keep the leaf ahead, so every edge, followed upward, moves away
 * from the leaf.
 */
final class HeavyPathRings {
    private HeavyPathRings() {}

    static Frames draw(SpokeTree tree) {
        Frames frames = new Frames(tree);
        Hulls hulls = new Hulls(frames);
        BitSet heads = tree.heads();
        for (int head = tree.size() - 1; head >= 0; head = heads.previousSetBit(head - 1)) {
            if (!tree.isLeaf(head)) {
                int[] path = tree.heavyPath(head);
                Circle disk = drawPath(frames, path, frames::set);
                for (int i = path.length - 2; i >= 0; i--) {
                    hulls.enclose(path[i]);
                }
                hulls.offer(head, disk);
            }
        }
        return frames;
    }

    /** Redraws a path whose light subtrees are finished, if that makes its disk smaller. */
    static void redrawIfSmaller(Frames frames, Hulls hulls, int head) {
        Map<Integer, Frame> proposal = new HashMap<>();
        Circle disk = drawPath(frames, frames.tree().heavyPath(head), proposal::put);
        if (disk.radius() < frames.disk(head).radius()) {
            proposal.forEach((node, frame) -> {
                frames.set(node, frame);
                frames.mark(Fallback.PROVEN_METHOD, node, node + 1);
            });
            frames.setDisk(head, disk.x(), disk.y(), disk.radius());
            hulls.encloseAgain(head);
        }
    }

    /** Returns the bounding disk of the path's subtree, in the frame of its top node. */
    private static Circle drawPath(Frames frames, int[] path, BiConsumer<Integer, Frame> placed) {
        Circle below = frames.disk(path[path.length - 1]);
        for (int i = path.length - 2; i >= 0; i--) {
            Progress.check();
            Spokes spokes = Spokes.spreadOut(frames, path[i]);
            double nodeRadius = Rings.placeAllButLast(frames, spokes, placed);
            double distance = below.radius() + nodeRadius;
            Frame plain = Rings.placeLast(spokes, Rings.lengthFor(below, distance), false);
            Frame mirrored = Rings.placeLast(spokes, Rings.lengthFor(below, distance), true);
            Frame heavy = mirrored.x(below.x(), below.y()) > plain.x(below.x(), below.y()) ? mirrored : plain;
            placed.accept(path[i + 1], heavy);
            below = new Circle(heavy.x(below.x(), below.y()), heavy.y(below.x(), below.y()), distance + nodeRadius);
        }
        return below;
    }
}
