package dev.espalier.model.internal;

import dev.espalier.model.Gaps;
import dev.espalier.model.Tree;

/** The room that a node needs in a layout where edges and labels can point in any direction. */
public final class Footprints {
    /** In radians. The series in {@link #leastSine} is increasing up to here. */
    private static final double MAX_ANGLE = 1.4;

    private Footprints() {}

    /** Returns a fast lower bound on an angle's width at distance 1 from its vertex: its sine, or 1 if obtuse. */
    public static double leastSine(double angle) {
        double acute = Math.min(angle, MAX_ANGLE);
        return acute - acute * acute * acute / 6;
    }

    /** Returns the radius of the circle around a node's box. */
    public static double radius(Tree<?> tree, int node) {
        double width = tree.width(node);
        double height = tree.height(node);
        return width == 0 && height == 0 ? 0 : Math.sqrt(width * width + height * height) / 2;
    }

    /** Returns how far from a node's centre its outside label begins. */
    public static double labelStart(Tree<?> tree, int node) {
        return radius(tree, node) + (tree.labelWidth(node) > 0 ? Math.min(2.5, tree.labelHeight(node) / 5) : 0);
    }

    /** Returns a leaf's {@link Gaps#BREADTH}, or 0. Among points there is none. */
    public static double breadth(Tree<?> tree, int node) {
        Double breadth = tree.get(Gaps.BREADTH, node);
        return breadth == null || tree.labelWidth(node) == 0 ? 0 : breadth;
    }

    /** Returns whether every node is a point without a label. */
    public static boolean allPoints(Tree<?> tree) {
        for (int node = 0; node < tree.size(); node++) {
            if (tree.width(node) > 0 || tree.height(node) > 0 || tree.labelWidth(node) > 0) {
                return false;
            }
        }
        return true;
    }
}
