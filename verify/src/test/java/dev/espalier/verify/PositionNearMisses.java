package dev.espalier.verify;

import static dev.espalier.model.Guarantee.CENTERED;
import static dev.espalier.model.Guarantee.DOWNWARD;
import static dev.espalier.model.Guarantee.GRID;
import static dev.espalier.model.Guarantee.HV;
import static dev.espalier.model.Guarantee.LABELS_APART;
import static dev.espalier.model.Guarantee.LAYERED;
import static dev.espalier.model.Guarantee.LOGARITHMIC_HEIGHT;
import static dev.espalier.model.Guarantee.NO_OVERLAP;
import static dev.espalier.model.Guarantee.ORDERED;
import static dev.espalier.model.Guarantee.RINGS;
import static dev.espalier.verify.VerifierTest.fork;

import dev.espalier.verify.NearMissTest.NearMiss;
import java.util.stream.Stream;

/** Near misses with boxes and their places. */
final class PositionNearMisses {
    private PositionNearMisses() {}

    static Stream<NearMiss> ofBoxes() {
        return Stream.of(
                new NearMiss(
                        "points coincide", NO_OVERLAP, fork().node(2, -1, 1.1), fork().node(2, -1, 1), "'b' and 'd'"),
                new NearMiss(
                        "all at the origin",
                        NO_OVERLAP,
                        new Sketch().node(0, 0, 1e-9),
                        new Sketch().node(0, 0, 0),
                        "'a' and 'b'"),
                new NearMiss(
                        "a point in a box", NO_OVERLAP, fork().sized(3.5, 0.1), fork().sized(4.1, 0.1), "'b' and 'c'"),
                new NearMiss(
                        "lines overlap",
                        NO_OVERLAP,
                        fork().sized(1, 0).node(2, 2, 1).sized(1, 0),
                        fork().sized(1, 0).node(2, 1.9, 1).sized(1, 0),
                        "'c' and 'd'"),
                new NearMiss(
                        "an edge through a point",
                        NO_OVERLAP,
                        fork().node(0, 2, 2.1),
                        fork().node(0, 2, 2),
                        "enters the box of 'c'"),
                new NearMiss(
                        "far from the origin", NO_OVERLAP, boxes(2).moved(1e14, 0), boxes(1).moved(1e14, 0), "overlap"),
                new NearMiss(
                        "a label over a point",
                        LABELS_APART,
                        fork().label(0),
                        fork().label(Math.PI),
                        "the label of 'c' overlaps 'b'"),
                new NearMiss(
                        "a label nowhere", LABELS_APART, fork().label(0), fork().label(Double.NaN), "no finite place"));
    }

    static Stream<NearMiss> ofPlaces() {
        return Stream.of(
                new NearMiss("a third child elsewhere", HV, threeAnd(9, 0), threeAnd(9, 1), "'e' is not in line"),
                new NearMiss(
                        "two children one way",
                        HV,
                        new Sketch().node(0, 0, 1).node(0, 1, 0),
                        new Sketch().node(0, 2, 0).node(0, 1, 0),
                        "the same way"),
                new NearMiss(
                        "a child on its parent", HV, new Sketch().node(0, 0, 1), new Sketch().node(0, 0, 0), "'b'"),
                new NearMiss("a child to the left", HV, new Sketch().node(0, 1, 0), new Sketch().node(0, -1, 0), "'b'"),
                new NearMiss(
                        "tall, upward",
                        LOGARITHMIC_HEIGHT,
                        new Sketch().node(0, 0, -30),
                        new Sketch().node(0, 0, -31),
                        "high"),
                new NearMiss(
                        "wide, in gaps",
                        LOGARITHMIC_HEIGHT,
                        new Sketch().node(0, 30, 0),
                        new Sketch().node(0, 30.1, 0),
                        "wide"),
                new NearMiss(
                        "all layers in one",
                        LAYERED,
                        new Sketch().node(0, 5, 1),
                        new Sketch().node(0, 5, 0),
                        "not below"),
                new NearMiss(
                        "tiny", LAYERED, fork(), new Sketch().node(0, -1, 1).node(0, 1, 1 + 1e-9), "not on the layer"),
                new NearMiss(
                        "an outer child in the middle",
                        CENTERED,
                        fork().node(0, 0, 1),
                        new Sketch().node(0, -1, 1).node(0, 5, 1).node(0, 1, 1),
                        "'a'"),
                new NearMiss(
                        "rows for rings",
                        RINGS,
                        fork().promising(DOWNWARD),
                        fork().node(0, 3, 1).promising(DOWNWARD),
                        "'d'"),
                new NearMiss(
                        "a child on its parent's ring",
                        RINGS,
                        new Sketch().node(0, 0, 1).node(1, 2, 0),
                        new Sketch().node(0, 0, 1).node(1, 1, 0),
                        "no further out"),
                new NearMiss(
                        "off the grid, far out",
                        GRID,
                        fork().moved(1e14, 0),
                        fork().node(2, 1.5, 2).moved(1e14, 0),
                        "'d'"),
                new NearMiss("one stem for any order", ORDERED, stemmed(1, 2), stemmed(2, 1), "out of order"),
                new NearMiss("siblings in one place", ORDERED, stemmed(1, 2), stemmed(1, 1), "out of order"),
                new NearMiss("a column out of order", ORDERED, column(2), column(0.5), "out of order"));
    }

    private static Sketch boxes(double x) {
        return new Sketch().sized(2, 2).node(0, x, 0).sized(2, 2);
    }

    private static Sketch threeAnd(double x, double y) {
        return new Sketch().node(0, 0, 1).node(0, 1, 1).node(0, 2, 0).node(3, x, y);
    }

    private static Sketch stemmed(double secondX, double thirdX) {
        Sketch sketch = new Sketch();
        for (double x : new double[] {0, secondX, thirdX, 3}) {
            sketch.node(0, x, 2).via(0, 1, x, 1);
        }
        return sketch;
    }

    private static Sketch column(double y) {
        return new Sketch().node(0, 1, 1).node(0, 1, y).promising(DOWNWARD);
    }
}
