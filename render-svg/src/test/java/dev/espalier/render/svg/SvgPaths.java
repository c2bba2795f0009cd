package dev.espalier.render.svg;

import dev.espalier.geometry.Point;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads SVG path data made of segments and circular arcs. Anything else fails, so nothing goes unchecked. */
final class SvgPaths {
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

    private SvgPaths() {}

    /** Returns each subpath by itself, since a large picture has many marks in one path. */
    static List<Path2D> read(String data) {
        List<Path2D> paths = new ArrayList<>();
        Path2D path = null;
        for (Matcher command = COMMAND.matcher(data); command.find(); ) {
            double[] values = numbers(command.group(2));
            switch (command.group(1) + values.length) {
                case "M2" -> {
                    path = new Path2D.Double();
                    path.moveTo(values[0], values[1]);
                    paths.add(path);
                }
                case "L2" -> path.lineTo(values[0], values[1]);
                case "A7" -> addArc(path, values, new Point2D.Double());
                case "a7" -> addArc(path, values, path.getCurrentPoint());
                case "Z0", "z0" -> path.closePath();
                default -> throw new AssertionError("unknown path command " + command.group());
            }
        }
        return paths;
    }

    static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** Finds the centre from the radius and the two flags, as a viewer must. */
    private static void addArc(Path2D path, double[] values, Point2D origin) {
        if (values[0] != values[1]) {
            throw new AssertionError("an arc is not circular");
        }
        Point from =
                new Point(path.getCurrentPoint().getX(), path.getCurrentPoint().getY());
        Point to = new Point(origin.getX() + values[5], origin.getY() + values[6]);
        boolean large = values[3] != 0;
        double clockwise = values[4] != 0 ? 1 : -1;
        double halfChord = from.distanceTo(to) / 2;
        double radius = Math.max(values[0], halfChord);
        double halfSweep = large ? Math.PI - Math.asin(halfChord / radius) : Math.asin(halfChord / radius);
        Point center = from.toward(from.directionTo(to) + clockwise * (Math.PI / 2 - halfSweep), radius);
        // Java's own arcs are cubics of a quarter turn, which stray too far on a large circle.
        double step = clockwise * halfSweep / 4;
        for (int part = 0; part < 8; part++) {
            Arc2D arc = new Arc2D.Double();
            double start = center.directionTo(from) + part * step;
            arc.setArcByCenter(
                    center.x(), center.y(), radius, -Math.toDegrees(start), -Math.toDegrees(step), Arc2D.OPEN);
            path.append(arc, true);
        }
    }
}
