package dev.espalier.verify;

import static dev.espalier.model.Guarantee.ASSISTANTS_BESIDE;
import static dev.espalier.model.Guarantee.COLUMN_ORDER;
import static dev.espalier.model.Guarantee.ORTHOGONAL_EDGES;

import dev.espalier.verify.NearMissTest.NearMiss;
import java.util.stream.Stream;

/** Near misses of right angles, columns and assistants. */
final class ChartNearMisses {
    private ChartNearMisses() {}

    static Stream<NearMiss> all() {
        return Stream.of(
                new NearMiss(
                        "a slanted middle piece",
                        ORTHOGONAL_EDGES,
                        child(2, 2).via(0, 1, 2, 1),
                        child(2, 2).via(0, 1, 2, 1.01),
                        "slanted"),
                new NearMiss(
                        "an arc with an upright chord",
                        ORTHOGONAL_EDGES,
                        child(0, 2),
                        child(0, 2).bent(0.1),
                        "curved"),
                new NearMiss(
                        "a child that reaches up to its parent",
                        COLUMN_ORDER,
                        child(5, 2).sized(1, 3),
                        child(5, 2).sized(1, 5),
                        "not below its parent"),
                new NearMiss(
                        "a column that starts lower",
                        COLUMN_ORDER,
                        stack().node(0, 4, 1),
                        stack().node(0, 4, 2),
                        "top of a column"),
                new NearMiss(
                        "reading across the rows",
                        COLUMN_ORDER,
                        child(0, 1).node(0, 2, 1).node(0, 2, 2),
                        child(0, 1).node(0, 2, 1).node(0, 0, 2),
                        "column before"),
                new NearMiss(
                        "an assistant on the stem",
                        ASSISTANTS_BESIDE,
                        child(-2, 2).sized(3, 1).assistant(),
                        child(-2, 2).sized(5, 1).assistant(),
                        "not beside"),
                new NearMiss(
                        "an assistant above its parent",
                        ASSISTANTS_BESIDE,
                        child(-2, 2).assistant(),
                        child(-2, -2).assistant(),
                        "not between"),
                new NearMiss(
                        "two assistants on one side",
                        ASSISTANTS_BESIDE,
                        child(-2, 1).assistant().node(0, 2, 2).assistant(),
                        child(-2, 1).assistant().node(0, -2, 2).assistant(),
                        "same side"));
    }

    private static Sketch child(double x, double y) {
        return new Sketch().node(0, x, y);
    }

    private static Sketch stack() {
        return child(1, 1).node(0, 1, 3);
    }
}
