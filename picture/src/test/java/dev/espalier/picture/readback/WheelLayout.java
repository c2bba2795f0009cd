package dev.espalier.picture.readback;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.Set;

/** Draws a star with all that is easy to paint wrongly: arcs of every size and sense, turned labels, and each guide. */
public final class WheelLayout implements Layout {
    private static final double[] SWEEPS = {0, 0.7, -1.4, 0.02, Math.PI, -3.1, 4.4, -4.9, -1e-7};
    private static final double RADIUS = 90;

    /** Away from the origin, so that a page which is not moved to the drawing shows. */
    private static final Point HUB = new Point(-310, 470);

    public static final int NODES = SWEEPS.length + 1;

    @Override
    public String id() {
        return "wheel";
    }

    @Override
    public String summary() {
        return "A star with bent spokes.";
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of(Guarantee.LABELS_APART);
    }

    @Override
    public Labels labels() {
        return Labels.OUTSIDE;
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, center(node).x(), center(node).y());
        }
        placement.routeEdges(node ->
                Curve.arc(HUB.x(), HUB.y(), center(node).x(), center(node).y(), SWEEPS[node % SWEEPS.length]));
        placement.placeLabels(node -> new LabelSpot(center(node).toward(angle(node), 9), angle(node)));
        Curve sector = Curve.from(HUB.x(), HUB.y())
                .lineTo(HUB.x() + 60, HUB.y())
                .arcTo(HUB.x(), HUB.y() - 60, 1.5 * Math.PI)
                .lineTo(HUB.x(), HUB.y())
                .build();
        placement.addGuide(new Guide(Guide.Kind.REGION, sector, ""));
        placement.addGuide(new Guide(Guide.Kind.LINE, Curve.circle(HUB.x(), HUB.y(), RADIUS), ""));
        placement.addGuide(new Guide(
                Guide.Kind.SCALE_BAR, Curve.segment(HUB.x(), HUB.y() + 210, HUB.x() + 50, HUB.y() + 210), "0.25"));
    }

    private static Point center(int node) {
        return HUB.toward(angle(node), node == 0 ? 0 : RADIUS);
    }

    private static double angle(int node) {
        return 2 * Math.PI * node / NODES + 0.2;
    }
}
