package dev.espalier.layout.lombardi;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import java.util.stream.IntStream;

/**
 * Draws each subtree in a disk of half its bulk, in linear time. The children on either side of the parent's edge share
 * one {@link Container}, which stands on that edge's line beside the node.
 */
final class TwoDisks {
    private static final int GREATEST_DEGREE_TABULATED = 32;

    private final Frames frames;
    private final SpokeTree tree;

    /** By degree: the unit vectors of the spokes, and of the directions halfway between. */
    private final Point[][] directions = new Point[GREATEST_DEGREE_TABULATED + 1][];

    TwoDisks(Frames frames) {
        this.frames = frames;
        this.tree = frames.tree();
    }

    void draw(int top) {
        for (int node = tree.subtreeEnd(top) - 1; node >= top; node--) {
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
            if (2 * spoke <= degree) {
                lower += frames.disk(child).radius();
            } else {
                upper += frames.disk(child).radius();
            }
        }
        double reach = tree.reach(node);
        Container below = new Container(frames, 0, -lower - reach, lower);
        Container above = new Container(frames, 0, upper + reach, upper);
        for (int spoke = first, child = node + 1; spoke < degree; spoke++, child = tree.subtreeEnd(child)) {
            (2 * spoke <= degree ? below : above)
                    .place(child, direction(2 * spoke, degree), direction(2 * spoke + 1, degree));
        }
        frames.setDisk(node, 0, upper - lower, upper + lower + reach);
    }

    private Point direction(int halfSpoke, int degree) {
        if (degree > GREATEST_DEGREE_TABULATED) {
            return Point.polar(1, Frames.spokeAngle(halfSpoke / 2.0, degree));
        }
        if (directions[degree] == null) {
            directions[degree] = IntStream.range(0, 2 * degree)
                    .mapToObj(i -> Point.polar(1, Frames.spokeAngle(i / 2.0, degree)))
                    .toArray(Point[]::new);
        }
        return directions[degree][halfSpoke];
    }
}
