package dev.espalier.model;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Leads the edges of a drawing on from the boxes that stand for subtrees to the roots inside them. Where it can, an edge
 * slides along the side that it enters, until it points at the root. Otherwise it runs round the box's margin.
 */
final class SubtreeJoins {
    /** The outward directions of a box's sides, clockwise from the top. */
    private static final List<Point> SIDES =
            List.of(new Point(0, -1), new Point(1, 0), new Point(0, 1), new Point(-1, 0));

    private static final double ROUNDING = 1e-7;
    private static final int HALVINGS = 60;

    private final Drawing<?> outer;
    private final Supplier<Obstacles> obstacles;

    SubtreeJoins(Drawing<?> outer) {
        this.outer = outer;
        obstacles = Suppliers.memoize(() -> new Obstacles(outer));
    }

    /** Returns the move that puts the room round a subtree's drawing in the middle of its box. */
    static Transform into(Box box, Box room) {
        Point middle = room.center();
        return Transform.translation(box.center().x() - middle.x(), box.center().y() - middle.y());
    }

    /** Returns the edge to the root of the subtree that a node stands for. With a margin there always is one. */
    Optional<Curve> join(int node, Drawing<?> inner, Box room, double margin) {
        Box box = outer.boxAt(node);
        Point center = into(box, room).apply(inner.boxAt(0).center());
        Box root = Box.around(
                center.x(), center.y(), inner.tree().width(0), inner.tree().height(0));
        List<Arc> edge = upTo(box, outer.edgeAt(node));
        Point entry = edge.get(edge.size() - 1).end();
        int side = sideOf(box, entry, edge.get(edge.size() - 1));
        Supplier<Obstacles> inside = Suppliers.memoize(() -> new Obstacles(inner));
        IntPredicate isOpen = other -> other == topOf(inner) || isOpen(inner, other, inside.get());
        if (isOpen.test(side)) {
            Point gate = on(box, side, center);
            Curve slid = slid(edge, side, gate);
            // The chords of curved edges may cross, but such edges do not if they end in order on one line.
            IntPredicate isInLine = sibling -> style() == EdgeStyle.CURVED
                    && outer.edgeAt(sibling).start().equals(slid.start())
                    && Math.abs(along(SIDES.get(side), outer.edgeAt(sibling).end()) - along(SIDES.get(side), gate))
                            < ROUNDING;
            if (gate.distanceTo(entry) < ROUNDING
                    || (staysOutside(slid, box) && obstacles.get().replaceIfClear(node, slid, isInLine))) {
                return Optional.of(extended(slid.pieces(), List.of(on(root, side, center))));
            }
        }
        if (margin == 0) {
            return Optional.empty();
        }
        Box ring = box.grown(-margin / 2);
        return IntStream.range(0, SIDES.size())
                .filter(isOpen)
                .boxed()
                .flatMap(open -> Stream.of(1, -1).map(way -> extended(edge, round(ring, side, entry, way, open, root))))
                .min(Comparator.comparingDouble(Curve::length));
    }

    /** Returns the side from which a layout's traits say that its root can be reached. */
    private static int topOf(Drawing<?> inner) {
        Point up = inner.options().get(Layout.DIRECTION).fromDown().apply(SIDES.get(0));
        return up.y() < -0.5 ? 0 : up.x() > 0.5 ? 1 : up.y() > 0.5 ? 2 : 3;
    }

    private static boolean isOpen(Drawing<?> inner, int side, Obstacles inside) {
        Box root = inner.boxAt(0);
        Box bounds = inner.bounds();
        double clear = ROUNDING * (1 + bounds.width() + bounds.height());
        return inside.isClearFromRoot(new Arc(
                on(root.grown(clear), side, root.center()), on(bounds.grown(2 * clear), side, root.center()), 0));
    }

    private static double along(Point direction, Point point) {
        return direction.x() * point.x() + direction.y() * point.y();
    }

    /** Returns the point on one side of a box that is nearest to a point. */
    private static Point on(Box box, int side, Point point) {
        Point out = SIDES.get(side);
        return new Point(
                out.x() == 0
                        ? Doubles.constrainToRange(point.x(), box.left(), box.right())
                        : out.x() > 0 ? box.right() : box.left(),
                out.y() == 0
                        ? Doubles.constrainToRange(point.y(), box.top(), box.bottom())
                        : out.y() > 0 ? box.bottom() : box.top());
    }

    /** At a corner, or on a box without width, it is the side that the edge comes from. */
    private static int sideOf(Box box, Point entry, Arc last) {
        Point backward = Point.polar(-1, last.directionAt(1));
        return IntStream.range(0, SIDES.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        side -> on(box, side, entry).distanceTo(entry) - ROUNDING * along(SIDES.get(side), backward)))
                .orElseThrow();
    }

    /** Returns an edge without what lies inside a box. */
    private static List<Arc> upTo(Box box, Curve edge) {
        List<Arc> pieces = new ArrayList<>(edge.pieces());
        while (pieces.size() > 1
                && box.grown(ROUNDING).contains(pieces.get(pieces.size() - 1).start())) {
            pieces.remove(pieces.size() - 1);
        }
        Arc last = pieces.get(pieces.size() - 1);
        if (box.grown(-ROUNDING).contains(last.end())) {
            double outside = 0;
            double inside = 1;
            for (int i = 0; i < HALVINGS; i++) {
                double middle = (outside + inside) / 2;
                boolean within = box.contains(last.pointAt(middle));
                inside = within ? middle : inside;
                outside = within ? outside : middle;
            }
            pieces.set(pieces.size() - 1, last.part(0, inside));
        }
        return pieces;
    }

    /** Returns an edge in the same style with its end moved along a side. */
    private Curve slid(List<Arc> edge, int side, Point gate) {
        Arc last = edge.get(edge.size() - 1);
        Point out = SIDES.get(side);
        List<Arc> before = edge.subList(0, edge.size() - 1);
        boolean headOn = along(out, Point.polar(1, last.directionAt(1))) < ROUNDING - 1;
        if (!headOn || gate.distanceTo(last.end()) < ROUNDING) {
            return start(edge, before).arcTo(gate.x(), gate.y(), last.sweep()).build();
        }
        Arc bus = before.isEmpty() ? last : before.get(before.size() - 1);
        if (bus.isStraight()
                && last.isStraight()
                && Math.abs(Math.cos(bus.directionAt(1) - last.directionAt(0))) < ROUNDING) {
            Point corner = out.x() == 0
                    ? new Point(gate.x(), bus.end().y())
                    : new Point(bus.end().x(), gate.y());
            Curve.Builder slid = start(edge, before.subList(0, before.size() - 1));
            return (corner.distanceTo(bus.start()) < ROUNDING ? slid : slid.lineTo(corner.x(), corner.y()))
                    .lineTo(gate.x(), gate.y())
                    .build();
        }
        Transform turn = List.of(Direction.DOWN, Direction.LEFT, Direction.UP, Direction.RIGHT)
                .get(side)
                .fromDown();
        Point from = turn.inverse().apply(edge.get(0).start());
        Point to = turn.inverse().apply(gate);

        double bandTop = Math.max(from.y(), to.y() - outer.options().get(Layout.LEVEL_GAP));
        return style().route(from.x(), from.y(), bandTop, to.y(), to.x(), to.y())
                .transformed(turn);
    }

    private EdgeStyle style() {
        return outer.layout().options().contains(Layout.EDGES) ? outer.options().get(Layout.EDGES) : EdgeStyle.ELBOW;
    }

    private static boolean staysOutside(Curve edge, Box box) {
        TiltedBox within = TiltedBox.of(box).grown(-Math.min(box.width(), box.height()) / 1000);
        return edge.pieces().stream().noneMatch(piece -> Predicates.meet(piece, within, 0));
    }

    /** Returns the corners of the way from where an edge enters, along a ring in one sense, and in to the root from an open side. */
    private static List<Point> round(Box ring, int side, Point entry, int way, int open, Box root) {
        List<Point> corners = new ArrayList<>(List.of(on(ring, side, entry)));
        for (int at = side; at != open; at = Math.floorMod(at + way, SIDES.size())) {
            corners.add(on(ring, at, on(ring, Math.floorMod(at + way, SIDES.size()), entry)));
        }
        corners.add(on(ring, open, root.center()));
        corners.add(on(root, open, root.center()));
        return corners;
    }

    private static Curve extended(List<Arc> edge, List<Point> corners) {
        Curve.Builder extended = start(edge, edge);
        Point last = edge.get(edge.size() - 1).end();
        for (Point corner : corners) {
            if (corner.distanceTo(last) >= ROUNDING) {
                extended.lineTo(corner.x(), corner.y());
                last = corner;
            }
        }
        return extended.build();
    }

    private static Curve.Builder start(List<Arc> edge, List<Arc> kept) {
        Curve.Builder curve =
                Curve.from(edge.get(0).start().x(), edge.get(0).start().y());
        kept.forEach(piece -> curve.arcTo(piece.end().x(), piece.end().y(), piece.sweep()));
        return curve;
    }
}
