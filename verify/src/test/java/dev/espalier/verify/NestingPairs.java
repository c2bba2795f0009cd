package dev.espalier.verify;

import static dev.espalier.model.Guarantee.NESTED;
import static dev.espalier.model.Tree.NONE;
import static dev.espalier.verify.CellChecksTest.enclosing;
import static dev.espalier.verify.CellChecksTest.icicle;
import static dev.espalier.verify.CellChecksTest.rings;
import static dev.espalier.verify.CellChecksTest.sunburst;
import static dev.espalier.verify.CellChecksTest.treemap;
import static dev.espalier.verify.CellSketch.CENTER;
import static dev.espalier.verify.CellSketch.polygon;
import static dev.espalier.verify.CellSketch.sector;

import dev.espalier.geometry.Curve;
import dev.espalier.model.Traits.Cells;
import dev.espalier.model.Traits.Growth;
import dev.espalier.verify.CellChecksTest.Pair;
import java.util.stream.Stream;

/** A drawing for each way to break {@code nested}. */
final class NestingPairs {
    private NestingPairs() {}

    static Stream<Pair> inside() {
        String out = "'b' reaches out of that of 'a'";
        Curve notched = polygon(0, 0, 9, 0, 9, 9, 5, 9, 4, 4, 3, 9, 0, 9);
        return Stream.of(
                new Pair(NESTED, out, 1e-8, e -> treemap().box(0, 1, 50, 0, 50 + e, 100)),
                new Pair(NESTED, out, 1e-8, e -> treemap().shape(0, 1, Curve.circle(9, 5 - e, 5))),
                new Pair(
                        NESTED,
                        out,
                        1e-8,
                        e -> enclosing().shape(NONE, 0, Curve.circle(0, 0, 10)).shape(0, 1, Curve.circle(3, 4, 5 + e))),
                new Pair(
                        NESTED,
                        out,
                        1e-8,
                        e -> enclosing().shape(NONE, 0, Curve.circle(0, 0, 5)).box(0, 1, -3, -4, 6, 8 + e)),
                new Pair(
                        NESTED,
                        out,
                        1e-8,
                        e -> enclosing().shape(NONE, 1, Curve.circle(0, 0, 5)).box(0, 0, 3, 4 + e, 0, 0)),
                new Pair(
                        NESTED,
                        out,
                        1e-8,
                        e -> enclosing().shape(NONE, 0, notched).box(0, 1, 1, 1, 7.5, 3 + e)),
                new Pair(
                        NESTED,
                        out,
                        1e-8,
                        e -> enclosing()
                                .shape(NONE, 0, sector(10, 20, 0, 1))
                                .shape(0, 1, sector(10 - e, 20, 0.9, 1.2))),
                new Pair(
                        NESTED,
                        out,
                        1,
                        e -> enclosing()
                                .shape(NONE, 0, sector(10, 20, 0, 1))
                                .shape(
                                        0,
                                        1,
                                        e == 0 ? sector(10, 20, 0.5, 1.5) : Curve.circle(CENTER.x(), CENTER.y(), 10))));
    }

    static Stream<Pair> apart() {
        String overlap = "'b' and 'c' overlap";
        return Stream.of(
                new Pair(
                        NESTED,
                        overlap,
                        1e-8,
                        e -> treemap().box(0, 1, 0, 0, 50 + e, 9).box(0, 1, 50, 0, 50, 9)),
                new Pair(NESTED, "'a' and 'b' overlap", 1e-8, e -> treemap().box(NONE, 1, 0, 100 - e, 9, 9)),
                new Pair(
                        NESTED,
                        overlap,
                        1e-8,
                        e -> treemap().shape(0, 1, Curve.circle(9, 9, 2)).shape(0, 1, Curve.circle(12, 13, 3 + e))),
                new Pair(
                        NESTED,
                        overlap,
                        1e-8,
                        e -> treemap()
                                .shape(0, 1, polygon(0, 0, 70, 0, 0, 70))
                                .shape(0, 1, Curve.circle(50, 40, Math.sqrt(200) + e))),
                new Pair(
                        NESTED,
                        overlap,
                        1e-8,
                        e -> treemap()
                                .shape(0, 1, polygon(0, 0, 9, 0, 0, 9))
                                .shape(0, 1, polygon(9, 9, 9, 0, 0, 9 - e))),
                new Pair(
                        NESTED,
                        overlap,
                        9,
                        e -> treemap()
                                .shape(0, 1, polygon(0, 0, 9, 0, 0, 9))
                                .shape(0, 1, polygon(9 - e, 9 - e, 9, 0, 0, 9))),
                new Pair(
                        NESTED,
                        overlap,
                        20,
                        e -> treemap().shape(0, 1, polygon(0, 0, 19, 0, 0, 19)).box(0, 1, 21 - e, 1, 1, 1)),
                new Pair(
                        NESTED,
                        overlap,
                        1e-9,
                        e -> sunburst()
                                .shape(0, 1, sector(10, 20, 0.1, 0.6))
                                .shape(0, 1, sector(10, 20, 0.6, 1.1 + e))),
                new Pair(
                        NESTED,
                        overlap,
                        1e-9,
                        e -> sunburst().shape(0, 1, sector(10, 20, 0, 0.5)).shape(0, 1, sector(10, 20, 0.5, 1 + e))),
                new Pair(
                        NESTED,
                        overlap,
                        1e-8,
                        e -> sunburst().shape(0, 1, sector(10, 20 + e, 0, 1)).shape(0, 1, sector(20, 30, 0.2, 1.2))),
                new Pair(
                        NESTED,
                        "'a' and 'b' overlap",
                        1e-9,
                        e -> rings().shape(NONE, 1, sector(0, 9, 0, 0.5 + e)).shape(NONE, 1, sector(0, 9, 0.5, 1))));
    }

    static Stream<Pair> beyond() {
        String leaves = "'c' leaves the span of 'b'";
        String before = "'b' is not beyond that of 'a'";
        return Stream.of(
                new Pair(NESTED, "'b' leaves the span", 1e-8, e -> icicle().box(0, 1, -e, 10, 50, 10)),
                new Pair(NESTED, "'b' leaves the span", 1e-8, e -> icicle().box(0, 1, 50 + e, 10, 50, 10)),
                new Pair(NESTED, before, 1e-8, e -> icicle().box(0, 1, 0, 10 - e, 50, 10)),
                new Pair(NESTED, before, 20, e -> icicle().box(0, 1, 0, 10 - e, 50, 10)),
                new Pair(
                        NESTED,
                        before,
                        1e-8,
                        e -> new CellSketch(Growth.ONE_WAY, Cells.ADJOINING)
                                .shape(NONE, 0, polygon(0, 0, 8, 0, 8, 5, 4, 7 + e, 0, 5))
                                .shape(0, 1, polygon(0, 5, 4, 7, 8, 5, 8, 9, 0, 9))),
                new Pair(NESTED, before, 1e-8, e -> sunburst().shape(0, 1, sector(10 - e, 20, 0, 0.3))),
                new Pair(
                        NESTED,
                        leaves,
                        1e-9,
                        e -> sunburst()
                                .shape(0, 1, sector(10, 20, 0.4, 1.2))
                                .shape(1, 1, sector(20, 30, 0.4 - e, 0.7))),
                new Pair(
                        NESTED,
                        leaves,
                        1e-9,
                        e -> sunburst()
                                .shape(0, 1, sector(10, 20, 0.4, 1.2))
                                .shape(1, 1, sector(20, 30, 0.7, 1.2 + e))),
                new Pair(
                        NESTED,
                        leaves,
                        0.6,
                        e -> sunburst()
                                .shape(0, 1, sector(10, 20, 0, 0.8))
                                .shape(1, 1, sector(20, 30, 0.1 + e, 0.5 + e))));
    }
}
