package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.model.Drawing;
import java.util.DoubleSummaryStatistics;

/** Measurements for comparing drawings. */
public final class Metrics {
    private final Box bounds;
    private final double angularResolution;
    private final double spread;
    private final DoubleSummaryStatistics edgeLengths = new DoubleSummaryStatistics();

    private Metrics(DownwardView view) {
        bounds = view.drawing.bounds();
        spread = Spread.of(view, 0, view.size());
        angularResolution = smallestAngle(view);
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                edgeLengths.accept(view.edge(node).length());
            }
        }
    }

    /** Measures a drawing, in about n log n time. */
    public static Metrics of(Drawing<?> drawing) {
        return new Metrics(new DownwardView(drawing));
    }

    private static double smallestAngle(DownwardView view) {
        double smallest = Directions.FULL_TURN;
        for (int node = 0; node < view.size(); node++) {
            if (!view.tree.isLeaf(node)) {
                smallest = Math.min(smallest, Doubles.min(Directions.gaps(view.edgeDirections(node))));
            }
        }
        return smallest;
    }

    /** Returns the width of the drawing's {@linkplain Drawing#bounds bounds}. */
    public double width() {
        return bounds.width();
    }

    /** Returns the height of the drawing's bounds. */
    public double height() {
        return bounds.height();
    }

    /** Returns width times height. */
    public double area() {
        return width() * height();
    }

    /** Returns width over height: infinite for a flat drawing, and 1 for a point. */
    public double aspectRatio() {
        return width() == height() ? 1 : width() / height();
    }

    /** Returns the smallest angle between two edges at a node, in radians; a full turn if no node has two edges. */
    public double angularResolution() {
        return angularResolution;
    }

    /**
     * Returns the radius of the smallest circle around the nodes' centres, divided by the smallest distance between two
     * of them. It is 0 for a single node, and infinite if two coincide.
     */
    public double spread() {
        return spread;
    }

    /** Returns the length of the shortest edge; 0 if there is none. */
    public double shortestEdge() {
        return edgeLengths.getCount() == 0 ? 0 : edgeLengths.getMin();
    }

    /** Returns the mean length of the edges; 0 if there is none. */
    public double meanEdge() {
        return edgeLengths.getAverage();
    }

    /** Returns the length of the longest edge; 0 if there is none. */
    public double longestEdge() {
        return edgeLengths.getCount() == 0 ? 0 : edgeLengths.getMax();
    }
}
