package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Drawing;
import dev.espalier.model.Traits;
import java.util.DoubleSummaryStatistics;

/** Measurements for comparing drawings. */
public final class Metrics {
    private final Box bounds;
    private final double angularResolution;
    private final double spread;
    private final double leafShare;
    private final DoubleSummaryStatistics leafAspectRatios = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics edgeLengths = new DoubleSummaryStatistics();

    private Metrics(DownwardView view) {
        bounds = view.drawing.bounds();
        Traits traits = view.drawing.traits();
        spread = traits.hasCells() ? Double.NaN : Spread.of(view, 0, view.size());
        angularResolution = traits.hasEdges() ? smallestAngle(view) : Directions.FULL_TURN;
        double leafArea = 0;
        double coveredArea = 0;
        for (int node = 0; node < view.size(); node++) {
            if (traits.hasEdges() && !view.isRoot(node)) {
                edgeLengths.accept(view.edge(node).length());
            }
            if (traits.hasCells()) {
                Cell cell = new Cell(
                        view.drawing.boxAt(node), view.drawing.outlineAt(node).orElse(null), view.tolerance);
                coveredArea += view.isRoot(node) || traits.cells() == Traits.Cells.ADJOINING ? cell.area() : 0;
                if (view.tree.isLeaf(node) && cell.hasArea()) {
                    leafArea += cell.area();
                    leafAspectRatios.accept(cell.aspectRatio());
                }
                Progress.step("measuring cells", node, view.size());
            }
        }
        leafShare = coveredArea > 0 ? leafArea / coveredArea : 0;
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
     * of them. It is 0 for a single node, and infinite if two coincide. It is NaN for a drawing of cells, whose centres mean
     * nothing.
     */
    public double spread() {
        return spread;
    }

    /** Returns the share of the area that cells cover which belongs to leaves, from 0 to 1; 0 without cells. */
    public double leafShare() {
        return leafShare;
    }

    /**
     * Returns the mean of long side over short side, for the leaves' cells that have an area; 0 if there is none. An outline
     * counts as the rectangle of the same area and perimeter, and a circle as 1.
     */
    public double meanLeafAspectRatio() {
        return leafAspectRatios.getAverage();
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
