package dev.espalier.verify;

import static dev.espalier.model.Guarantee.BOUNDED_SPREAD;
import static dev.espalier.model.Guarantee.CONVEX_FACES;
import static dev.espalier.model.Guarantee.CONVEX_INNER_FACES;
import static dev.espalier.model.Guarantee.DOWNWARD;
import static dev.espalier.model.Guarantee.EVEN_LEAVES;
import static dev.espalier.model.Guarantee.OPTIMAL_ANGLES;
import static dev.espalier.model.Guarantee.PERFECT_ANGLES;
import static dev.espalier.model.Guarantee.PRESCRIBED_ANGLES;
import static dev.espalier.model.Guarantee.RINGS;
import static dev.espalier.model.Guarantee.WITHIN_ARC;
import static dev.espalier.verify.VerifierTest.fork;

import dev.espalier.geometry.Curve;
import dev.espalier.model.Angles;
import dev.espalier.model.Layout;
import dev.espalier.verify.NearMissTest.NearMiss;
import java.util.stream.Stream;

/** Near misses with leaves, angles and faces. */
final class AngleNearMisses {
    private AngleNearMisses() {}

    static Stream<NearMiss> ofLeaves() {
        return Stream.of(
                new NearMiss(
                        "uneven in a row",
                        EVEN_LEAVES,
                        fork().node(0, 3, 7).promising(DOWNWARD),
                        fork().node(0, 3.1, 7).promising(DOWNWARD),
                        "'d' is not one step after 'c'"),
                new NearMiss(
                        "backward in a row",
                        EVEN_LEAVES,
                        fork().promising(DOWNWARD),
                        new Sketch().node(0, 1, 1).node(0, -1, 1).promising(DOWNWARD),
                        "'c'"),
                new NearMiss(
                        "on one ray",
                        EVEN_LEAVES,
                        fork(),
                        new Sketch().node(0, 1, 1).node(0, 2, 2),
                        "'c'"),
                new NearMiss("twice round", EVEN_LEAVES, round(5, 1), round(5, 2), "not at its turn"));
    }

    static Stream<NearMiss> ofAngles() {
        return Stream.of(
                new NearMiss(
                        "a poor drawing that owns up",
                        OPTIMAL_ANGLES,
                        round(3, 1).claiming(OPTIMAL_ANGLES, 2 * Math.PI / 3),
                        fork().node(0, 0, -1).claiming(OPTIMAL_ANGLES, Math.PI / 2),
                        "below the optimum, 120.000°"),
                new NearMiss(
                        "a false figure",
                        OPTIMAL_ANGLES,
                        round(3, 1),
                        round(3, 1).claiming(OPTIMAL_ANGLES, 2),
                        "not what the layout states"),
                new NearMiss(
                        "wider than its arc allows",
                        OPTIMAL_ANGLES,
                        fork().claiming(WITHIN_ARC, Math.PI / 2).promising(CONVEX_INNER_FACES),
                        fork().claiming(WITHIN_ARC, 1).promising(CONVEX_INNER_FACES),
                        "rule out"),
                new NearMiss("a short edge elsewhere", PERFECT_ANGLES, straightOn(0), straightOn(1e-4), "'b'"),
                new NearMiss(
                        "an edge of no length",
                        PERFECT_ANGLES,
                        new Sketch().node(0, 1, 0).node(1, 2, 0),
                        new Sketch().node(0, 1, 0).node(1, 1, 0),
                        "no direction"),
                new NearMiss(
                        "a later piece turns up",
                        WITHIN_ARC,
                        new Sketch().node(0, 1, 3).via(0, 2).claiming(WITHIN_ARC, 3),
                        new Sketch().node(0, 1, 1).via(0, 2).claiming(WITHIN_ARC, 3),
                        "'b'"),
                new NearMiss(
                        "an arc turns out",
                        WITHIN_ARC,
                        new Sketch().node(0, 1, 1).bent(-1).claiming(WITHIN_ARC, 3),
                        new Sketch().node(0, 1, 1).bent(-2).claiming(WITHIN_ARC, 3),
                        "'b'"),
                new NearMiss(
                        "two bounds",
                        BOUNDED_SPREAD,
                        fork().claiming(BOUNDED_SPREAD, 1),
                        fork().claiming(BOUNDED_SPREAD, 0.1).claiming(BOUNDED_SPREAD, 1),
                        "spread of"),
                new NearMiss(
                        "nodes coincide",
                        BOUNDED_SPREAD,
                        fork().claiming(BOUNDED_SPREAD, 1e300),
                        fork().node(2, -1, 1).claiming(BOUNDED_SPREAD, 1e300),
                        "Infinity"));
    }

    static Stream<NearMiss> ofRequests() {
        Angles uneven = Angles.of(node -> new double[] {2, 3, 7});
        return Stream.of(
                new NearMiss(
                        "the right angles in the wrong corners",
                        PRESCRIBED_ANGLES,
                        edgeDirections(0, 60, 150).asked(Layout.ANGLES, uneven),
                        edgeDirections(0, 90, 150).asked(Layout.ANGLES, uneven),
                        "the angles at 'a'"),
                new NearMiss(
                        "mirrored at one node alone",
                        PRESCRIBED_ANGLES,
                        edgeDirections(-150, -90, 0)
                                .asked(Layout.ANGLES, uneven)
                                .node(3, 0.5, -Math.sqrt(0.75))
                                .node(3, 1 + Math.sqrt(0.75), -0.5),
                        edgeDirections(150, 90, 0)
                                .asked(Layout.ANGLES, uneven)
                                .node(3, 0.5, -Math.sqrt(0.75))
                                .node(3, 1 + Math.sqrt(0.75), -0.5),
                        "the angles at 'd'"),
                new NearMiss(
                        "down, and not as headed",
                        WITHIN_ARC,
                        edgeDirections(0, 90).claiming(WITHIN_ARC, Math.PI / 2).asked(Layout.HEADING, 45.0),
                        edgeDirections(45, 135)
                                .claiming(WITHIN_ARC, Math.PI / 2)
                                .asked(Layout.HEADING, 45.0),
                        "'c' points outside"),
                new NearMiss(
                        "about the root, and not the centre stated",
                        RINGS,
                        new Sketch().node(0, 1, 0).node(1, 1, 1).node(0, -1, 0).claiming(RINGS, 1),
                        new Sketch().node(0, 1, 0).node(1, 0, 2).node(0, -1, 0).claiming(RINGS, 1),
                        "'c' is not on the circle of 'a'"));
    }

    /** A star with leaves in some directions, given in degrees. */
    private static Sketch edgeDirections(double... degrees) {
        Sketch star = new Sketch();
        for (double direction : degrees) {
            star.node(0, Math.cos(Math.toRadians(direction)), Math.sin(Math.toRadians(direction)));
        }
        return star;
    }

    static Stream<NearMiss> ofFaces() {
        return Stream.of(
                new NearMiss(
                        "a bent edge", CONVEX_FACES, round(3, 1), round(3, 1).bent(0.1), "not one segment"),
                new NearMiss(
                        "an edge aside from its nodes",
                        CONVEX_FACES,
                        round(3, 1),
                        new Sketch().node(0, -1, 0).node(0, 0, 5).edge(Curve.segment(0, 0, 1, 0)),
                        "not in line"),
                new NearMiss("two edges in one", CONVEX_INNER_FACES, fork(), fork().node(0, 2, 2), "together"),
                new NearMiss(
                        "both sides of a straight root",
                        CONVEX_INNER_FACES,
                        dumbbell(1.1, 0.9),
                        dumbbell(0.9, 0.9),
                        "closes up"));
    }

    /** A star whose leaves go round some number of times. */
    private static Sketch round(int leaves, int turns) {
        Sketch star = new Sketch();
        for (int leaf = 0; leaf < leaves; leaf++) {
            double angle = 2 * Math.PI * turns * leaf / leaves;
            star.node(0, Math.cos(angle), Math.sin(angle));
        }
        return star;
    }

    /** A path with a bend at its second node, and a very short last edge. */
    private static Sketch straightOn(double bend) {
        return new Sketch().node(0, 1, 0).node(1, 2, bend).node(2, 3, 2 * bend).node(3, 3 + 1e-13, 2 * bend);
    }

    /** Forks left and right of a straight root. The left one's leaves end at the given distances from the middle. */
    private static Sketch dumbbell(double upper, double lower) {
        return new Sketch()
                .node(0, -1, 0)
                .node(1, -upper, -1)
                .node(1, -lower, 1)
                .node(1, -2, 0)
                .node(0, 1, 0)
                .node(5, 1, -1)
                .node(5, 1, 1)
                .node(5, 2, 0);
    }
}
