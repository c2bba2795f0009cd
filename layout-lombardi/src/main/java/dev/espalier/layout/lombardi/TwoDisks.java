package dev.espalier.layout.lombardi;

import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;

/**
 * Draws each subtree, in linear time, in a disk whose radius is the sum of its nodes' radii. The children on each side
 * of the parent's edge share one {@link Container}, which lies beside the node on that side of the edge's line.
 *
 * <p>This answers the paper's question whether there is a simpler construction with a better bound. It uses Lemma 4.2,
 * and needs no heavy paths. The proof is in the manual, and holds for any angles.
 */
final class TwoDisks {
    /** Stops rounding from deciding the side of a spoke that is opposite the parent's. */
    private static final double STRAIGHT_AHEAD = 1e-12;

    private final Frames frames;
    private final SpokeTree tree;

    TwoDisks(Frames frames) {
        this.frames = frames;
        this.tree = frames.tree();
    }

    void draw(int top) {
        for (int node = tree.subtreeEnd(top) - 1; node >= top; node--) {
            Progress.check();
            if (!tree.isLeaf(node)) {
                placeChildren(node);
            }
        }
    }

    private void placeChildren(int node) {
        int degree = tree.degree(node);
        int first = node == 0 ? 0 : 1;
        double lower = 0;
        double upper = 0;
        for (int spoke = first, child = node + 1; spoke < degree; spoke++, child = tree.subtreeEnd(child)) {
            if (isLower(tree.spokeAngle(node, spoke, degree))) {
                lower += frames.disk(child).radius();
            } else {
                upper += frames.disk(child).radius();
            }
        }
        double reach = tree.reach(node);
        Container below = new Container(frames, 0, -lower - reach, lower);
        Container above = new Container(frames, 0, upper + reach, upper);
        for (int spoke = first, child = node + 1; spoke < degree; spoke++, child = tree.subtreeEnd(child)) {
            double angle = tree.spokeAngle(node, spoke, degree);
            (isLower(angle) ? below : above).place(child, angle, tree.spokeAngle(node, spoke + 1, degree));
        }
        frames.setDisk(node, 0, upper - lower, upper + lower + reach);
    }

    /** A spoke on the line of the parent's edge could go to either side; it counts as lower. */
    private static boolean isLower(double spoke) {
        return spoke <= 2 * Math.PI + STRAIGHT_AHEAD;
    }
}
