package dev.espalier.app.commands;

import dev.espalier.model.Drawing;
import dev.espalier.model.Traits;
import dev.espalier.verify.Metrics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** Formats a drawing's metrics for people to read. */
final class MetricsReport {
    private static final MathContext DIGITS = new MathContext(6);

    private MetricsReport() {}

    /** Returns the figures that a drawing has, by name, in the order to show them. */
    static Map<String, String> of(Drawing<?> drawing) {
        Metrics metrics = Metrics.of(drawing);
        Traits traits = drawing.traits();
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("width", number(metrics.width()));
        figures.put("height", number(metrics.height()));
        figures.put("area", number(metrics.area()));
        figures.put("aspect ratio", number(metrics.aspectRatio()));
        if (traits.hasEdges()) {
            figures.put("angular resolution", number(Math.toDegrees(metrics.angularResolution())) + "°");
        }
        if (traits.hasCells()) {
            figures.put("leaf share of area", number(metrics.leafShare()));
            figures.put("mean leaf aspect ratio", number(metrics.meanLeafAspectRatio()));
        } else {
            figures.put("spread", number(metrics.spread()));
        }
        if (traits.hasEdges()) {
            figures.put(
                    "edge length",
                    number(metrics.shortestEdge()) + " to " + number(metrics.longestEdge()) + ", mean "
                            + number(metrics.meanEdge()));
        }
        return figures;
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(Math.abs(value) < 1e-10 ? 0 : value, DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()
                : "infinite";
    }
}
