package dev.espalier.verify;

import static dev.espalier.model.Guarantee.ATTACHED;
import static dev.espalier.model.Guarantee.CONGRUENT;
import static dev.espalier.model.Guarantee.DOWNWARD;
import static dev.espalier.model.Guarantee.EVEN_LEAVES;
import static dev.espalier.model.Guarantee.FAITHFUL_DEPTHS;
import static dev.espalier.model.Guarantee.FAITHFUL_LENGTHS;
import static dev.espalier.model.Guarantee.PLANAR;
import static dev.espalier.model.Guarantee.SINGLE_ARCS;
import static dev.espalier.model.Guarantee.SYMMETRIC;
import static dev.espalier.verify.VerifierTest.fork;

import dev.espalier.geometry.Curve;
import dev.espalier.verify.NearMissTest.NearMiss;
import java.util.stream.Stream;

/** Near misses with edges and with lengths of 0. */
final class EdgeNearMisses {
    private EdgeNearMisses() {}

    static Stream<NearMiss> ofEdges() {
        return Stream.of(
                new NearMiss(
                        "bent siblings cross",
                        PLANAR,
                        elbowAnd(2, 3, 0, 2, 2, 2),
                        elbowAnd(2, 3, 0, 0.5, 2, 0.5).node(0, 1, 3).via(0, 0.2, 3, 0.2, 3, 2, 1, 2),
                        "meet"),
                new NearMiss(
                        "siblings part and cross",
                        PLANAR,
                        elbowAnd(-2, 3, 0, 2.5, -2, 2.5),
                        elbowAnd(-2, 3, 0, 1.5, -2, 1.5),
                        "'b' and to 'c'"),
                new NearMiss(
                        "siblings part and join",
                        PLANAR,
                        elbowAnd(-1, 3, 0, 1, 0, 2.5, -1, 2.5),
                        elbowAnd(-3, 1, 1, 0, 0, 1),
                        "'b' and to 'c'"),
                new NearMiss(
                        "a child on its sibling's stem", PLANAR, elbowAnd(0, 1.5), elbowAnd(0, 0.5), "'b' and to 'c'"),
                new NearMiss("a child on its parent", PLANAR, fork(), fork().node(0, 0, 0), "'d'"),
                new NearMiss("siblings from two ports", PLANAR, ports(-1), ports(2), "'b' and to 'c'"),
                new NearMiss(
                        "an edge loops",
                        PLANAR,
                        new Sketch().node(0, 0.5, 1).via(0, 2, 1, 2, 1, 1),
                        new Sketch().node(0, -1, 1).via(0, 2, 1, 2, 1, 1),
                        "meets itself"),
                new NearMiss(
                        "an edge doubles back",
                        PLANAR,
                        new Sketch().node(0, 0.1, 1).via(0, 2),
                        new Sketch().node(0, 0, 1).via(0, 2),
                        "meets itself"),
                new NearMiss("an arc of more than a turn", ATTACHED, fork().bent(6), fork().bent(7), "not finite"),
                new NearMiss(
                        "a corner that is no number",
                        SINGLE_ARCS,
                        fork(),
                        fork().edge(Curve.segment(0, 0, Double.NaN, 1)),
                        "not finite"),
                new NearMiss("twins with other edges", CONGRUENT, twins(0), twins(1), "drawn differently"),
                new NearMiss("edges that all bend one way", SYMMETRIC, bowed(-1), bowed(1), "the edge to 'b'"));
    }

    static Stream<NearMiss> ofSharedStarts() {
        return Stream.of(
                new NearMiss(
                        "on one circle, the same way",
                        PLANAR,
                        new Sketch()
                                .node(0, 1, 1)
                                .bent(Math.PI / 2)
                                .node(0, 0, 4)
                                .bent(Math.PI),
                        new Sketch()
                                .node(0, 1, 1)
                                .bent(Math.PI / 2)
                                .node(0, 0, 2)
                                .bent(Math.PI),
                        "'c'"),
                new NearMiss(
                        "on one circle, past each other",
                        PLANAR,
                        new Sketch().node(0, 0, 2).bent(Math.PI).node(0, -1, 1).bent(-Math.PI / 2),
                        new Sketch().node(0, 0, 2).bent(Math.PI).node(0, 1, 1).bent(-3 * Math.PI / 2),
                        "'c'"));
    }

    static Stream<NearMiss> ofZeroLengths() {
        return Stream.of(
                new NearMiss(
                        "level, on a length that is small but counts",
                        DOWNWARD,
                        new Sketch()
                                .node(0, 0, 1)
                                .length(1e6)
                                .node(1, 0, 2)
                                .length(1e6)
                                .node(2, 1, 2)
                                .length(1.5),
                        new Sketch()
                                .node(0, 0, 1)
                                .length(1e6)
                                .node(1, 0, 2)
                                .length(1e6)
                                .node(2, 1, 2)
                                .length(2.5),
                        "'d'"),
                new NearMiss("a fork on the bar, with a length", PLANAR, onTheBar(0), onTheBar(0.1), "meet"),
                new NearMiss(
                        "a way back to the bar",
                        PLANAR,
                        onTheBar(0).node(0, 4, 1).length(1).via(4, 0),
                        onTheBar(0).node(0, 1.5, -1).length(1).via(1, 0, 1, 0.5, 1.5, 0.5),
                        "'f'"),
                new NearMiss(
                        "two spokes in one place",
                        PLANAR,
                        onTheBar(0).node(0, 1, -1).length(1).via(1, 0),
                        onTheBar(0).node(0, 1, 2).length(1).via(1, 0),
                        "'f'"),
                new NearMiss(
                        "level, for another's length",
                        DOWNWARD,
                        fork().length(1).node(2, 2, 1).length(0),
                        fork().length(0).node(2, 2, 1).length(1),
                        "'d'"),
                new NearMiss("a leaf on the root", EVEN_LEAVES, cross(0, 1), cross(1, 1), "lies on the root"),
                new NearMiss("a turn lost after the root", EVEN_LEAVES, cross(0, 1), cross(0, -1), "not at its turn"),
                new NearMiss(
                        "no depth at all",
                        FAITHFUL_DEPTHS,
                        new Sketch().node(0, 0, 1).length(2),
                        new Sketch().node(0, 0, 0).length(2),
                        "'b'"),
                new NearMiss(
                        "lengths drawn backward",
                        FAITHFUL_DEPTHS,
                        new Sketch().node(0, 0, -1).length(-2).promising(DOWNWARD),
                        new Sketch().node(0, 0, 1).length(-2).promising(DOWNWARD),
                        "'b'"),
                new NearMiss(
                        "no length at all",
                        FAITHFUL_LENGTHS,
                        new Sketch().node(0, 0, 1).length(2),
                        new Sketch().node(0, 0, 0).length(2),
                        "no length"));
    }

    /** An elbow to (-1, 2) that turns at y = 1, and a sibling at a point, by way of some corners. */
    private static Sketch elbowAnd(double x, double y, double... corners) {
        return new Sketch().node(0, -1, 2).via(0, 1, -1, 1).node(0, x, y).via(corners);
    }

    private static Sketch ports(double x) {
        return new Sketch()
                .sized(2, 0)
                .node(0, 1, 2)
                .edge(Curve.from(1, 0).lineTo(1, 1).lineTo(1, 2).build())
                .node(0, x, 1.5)
                .edge(Curve.from(-0.5, 0).lineTo(-0.5, 1.5).lineTo(x, 1.5).build());
    }

    private static Sketch twins(double bend) {
        return new Sketch()
                .node(0, -1, 1)
                .node(1, -1, 2)
                .node(0, 1, 1)
                .node(3, 1, 2)
                .bent(bend);
    }

    private static Sketch bowed(double secondBend) {
        return new Sketch().node(0, -1, 1).bent(1).node(0, 1, 1).bent(secondBend);
    }

    /** A dendrogram whose second child is a fork on the root's bar. */
    private static Sketch onTheBar(double length) {
        return new Sketch()
                .node(0, -1, 1)
                .length(1)
                .via(-1, 0)
                .node(0, 2, 0)
                .length(length)
                .node(2, 1, 1)
                .length(1)
                .via(1, 0)
                .node(2, 3, 1)
                .length(1)
                .via(3, 0)
                .promising(DOWNWARD);
    }

    /** Four leaves a quarter turn apart if {@code lastY} is 1. The second is on the root. */
    private static Sketch cross(double secondLength, double lastY) {
        return new Sketch()
                .node(0, 1, 0)
                .length(1)
                .node(0, 0, 0)
                .length(secondLength)
                .node(0, -1, 0)
                .length(1)
                .node(0, lastY == 1 ? 0 : 1, 1)
                .length(1);
    }
}
