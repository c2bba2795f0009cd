package dev.espalier.verify;

import static dev.espalier.model.Guarantee.CLOSED_CELLS;
import static dev.espalier.model.Guarantee.NO_OVERLAP;
import static dev.espalier.model.Guarantee.ORDERED;
import static dev.espalier.model.Guarantee.TRUE_AREAS;
import static dev.espalier.model.Guarantee.TRUE_SPANS;
import static dev.espalier.model.Tree.NONE;
import static dev.espalier.verify.CellSketch.CENTER;
import static dev.espalier.verify.CellSketch.polygon;
import static dev.espalier.verify.CellSketch.sector;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Direction;
import dev.espalier.model.Guarantee;
import dev.espalier.model.OwnGuarantee;
import dev.espalier.model.Traits.Cells;
import dev.espalier.model.Traits.Growth;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CellChecksTest {
    /** Makes a drawing that keeps a guarantee from 0, and one that just breaks it from {@code fault}. */
    record Pair(Guarantee guarantee, String said, double fault, DoubleFunction<CellSketch> sketch) {}

    static CellSketch enclosing() {
        return new CellSketch(Growth.ALL_ROUND, Cells.ENCLOSING);
    }

    static CellSketch treemap() {
        return enclosing().box(NONE, 0, 0, 0, 100, 100);
    }

    static CellSketch icicle() {
        return new CellSketch(Growth.ONE_WAY, Cells.ADJOINING).box(NONE, 0, 0, 0, 100, 10);
    }

    static CellSketch rings() {
        return new CellSketch(Growth.ALL_ROUND, Cells.ADJOINING);
    }

    static CellSketch sunburst() {
        return rings().shape(NONE, 0, Curve.circle(CENTER.x(), CENTER.y(), 10));
    }

    static Stream<Pair> pairs() {
        return Stream.of(
                        closed(),
                        areas(),
                        spans(),
                        NestingPairs.inside(),
                        NestingPairs.apart(),
                        NestingPairs.beyond(),
                        older())
                .flatMap(pairs -> pairs);
    }

    private static Stream<Pair> closed() {
        return Stream.of(
                new Pair(
                        CLOSED_CELLS,
                        "'b' does not end",
                        1e-8,
                        e -> treemap()
                                .shape(
                                        0,
                                        1,
                                        Curve.from(0, 0)
                                                .lineTo(5, 0)
                                                .lineTo(5, 5)
                                                .lineTo(0, e)
                                                .build())),
                new Pair(
                        CLOSED_CELLS,
                        "'b' is not the smallest",
                        1e-8,
                        e -> treemap().shape(0, 1, Curve.circle(5, 5, 5)).boxed(new Box(0, 0, 10, 10 + e))),
                new Pair(
                        CLOSED_CELLS,
                        "'b' is not the smallest",
                        1e-8,
                        e -> treemap().shape(0, 1, Curve.circle(5 - e, 5, 5)).boxed(new Box(0, 0, 10, 10))),
                new Pair(
                        CLOSED_CELLS,
                        "'b' is not finite",
                        Double.NaN,
                        e -> treemap().shape(0, 1, polygon(0, 0, 10, e, 10, 10)).boxed(new Box(0, 0, 10, 10))),
                new Pair(
                        CLOSED_CELLS,
                        "full turn",
                        2 * Math.PI,
                        e -> treemap().shape(0, 1, Curve.arc(1, 1, 1, 1, e)).boxed(new Box(1, 1, 0, 0))));
    }

    private static Stream<Pair> areas() {
        return Stream.of(
                new Pair(
                        TRUE_AREAS,
                        "area of 'c' is larger than that of 'b'",
                        1e-4,
                        e -> treemap().box(0, 1, 0, 0, 10, 10).box(0, 3, 10, 0, 30 + e, 10)),
                new Pair(
                        TRUE_AREAS,
                        "area of 'b' is larger than that of 'a'",
                        1e-4,
                        e -> enclosing().box(NONE, 1, 0, 0, 10, 10).box(NONE, 3, 10, 0, 30 + e, 10)),
                new Pair(
                        TRUE_AREAS,
                        "'c' is larger",
                        1e-5,
                        e -> treemap().box(0, 1, 0, 0, 1, 1).shape(0, 25 * Math.PI, Curve.circle(50, 50, 5 + e))),
                new Pair(
                        TRUE_AREAS,
                        "'c' is larger",
                        1e-5,
                        e -> treemap()
                                .shape(0, 6, polygon(0, 0, 0, 4, 3, 0))
                                .shape(0, 3 * Math.PI, sector(1, 2 + e, 0, 1))),
                new Pair(
                        TRUE_AREAS,
                        "'c' is larger",
                        1e-3,
                        e -> treemap().box(0, 1, 0, 0, 1, 1).shape(0, 30 * Math.PI, sector(100, 200 + e, 0.3, 0.301))),
                new Pair(
                        TRUE_AREAS,
                        "'c' is larger",
                        1e-8,
                        e -> treemap().box(0, 1e12, 0, 0, 100, 100).box(0, 1e-9, 100, 0, e, 100)),
                new Pair(
                        TRUE_AREAS,
                        "'c' weighs 0",
                        1e-8,
                        e -> treemap().box(0, 1, 0, 0, 9, 9).box(0, 0, 9, 0, e, 9)),
                new Pair(
                        TRUE_AREAS,
                        "'b' has weight, but no area",
                        9,
                        e -> treemap().box(0, 1, 0, 0, 9 - e, 9)));
    }

    private static Stream<Pair> spans() {
        return Stream.of(
                new Pair(
                        TRUE_SPANS,
                        "width of 'a' is larger than that of 'c'",
                        1e-3,
                        e -> icicle().box(0, 1, 0, 10, 25, 10).box(0, 3, 25, 10, 75 - e, 30)),
                new Pair(
                        TRUE_SPANS,
                        "than that of 'b'",
                        1,
                        e -> icicle().box(0, 1, 0, 10, 100 - e, 10).box(1, 1, 0, 20, 50, 10)),
                new Pair(
                        TRUE_SPANS,
                        "width of 'c' is larger",
                        1e-3,
                        e -> icicle().box(0, 2, 0, 10, 100, 10).box(NONE, 1, 100, 0, 50 + e, 10)),
                new Pair(
                        TRUE_SPANS,
                        "angle of 'a' is larger than that of 'c'",
                        1e-5,
                        e -> sunburst().shape(0, 1, sector(10, 20, 0, 0.25)).shape(0, 3, sector(10, 20, 0.25, 1 - e))),
                new Pair(
                        TRUE_SPANS,
                        "than that of 'b'",
                        1e-5,
                        e -> sunburst().shape(0, 1, sector(10, 20, 0.3, 1.3 - e))),
                new Pair(
                        TRUE_SPANS,
                        "angle of 'b' is larger",
                        1e-5,
                        e -> rings().shape(NONE, 7, sector(0, 10, 0.1, 0.8))
                                .shape(NONE, 1, sector(0, 10, 0.8, 0.9 + e))),
                new Pair(
                        TRUE_SPANS,
                        "angle of 'c' is larger",
                        1e-9,
                        e -> sunburst().shape(0, 1e12, sector(10, 20, 0, 1)).shape(0, 1e-9, sector(10, 20, 1, 1 + e))),
                new Pair(
                        TRUE_SPANS,
                        "angle of 'c' is larger",
                        1e-4,
                        e -> sunburst()
                                .shape(0, 5, sector(10, 90, 1 / 12.0, 11 / 12.0))
                                .shape(0, 1, Curve.circle(CENTER.x() + 40, CENTER.y(), 20 + e))));
    }

    private static Stream<Pair> older() {
        return Stream.of(
                new Pair(
                        NO_OVERLAP,
                        "'b' and 'e' overlap",
                        1e-7,
                        e -> icicle().box(0, 1, 0, 10, 50 + e, 10)
                                .box(0, 0, 50, 10, 0, 10)
                                .box(0, 0, 50, 10, 0, 10)
                                .box(0, 1, 50, 10, 50, 10)),
                new Pair(
                        NO_OVERLAP, "'a' and 'b' overlap", 1e-7, e -> sunburst().shape(0, 1, sector(10 - e, 20, 0, 1))),
                new Pair(
                        ORDERED,
                        "children of 'a'",
                        50,
                        e -> icicle().box(0, 0, 0, 10, 0, 10)
                                .box(0, 0, 0, 10, 0, 10)
                                .box(0, 1, e, 10, 50, 10)
                                .box(0, 1, 50 - e, 10, 50, 10)),
                new Pair(
                        ORDERED,
                        "children of 'a'",
                        0.2,
                        e -> sunburst()
                                .shape(0, 1, sector(10, 20, 0, 0.2))
                                .shape(0, 1, sector(10, 20, 0.2 + e, 0.4 + e))
                                .shape(0, 1, sector(10, 20, 0.4 - e, 0.6 - e))
                                .shape(0, 2, sector(10, 20, 0.6, 1))),
                new Pair(
                        Guarantee.OWN,
                        "low: 'a' is high",
                        1,
                        e -> icicle().box(0, 1, 0, 10, 9, 9 + e)
                                .promising(OwnGuarantee.of(
                                        "low",
                                        "it is low",
                                        drawing -> Optional.of("'a' is high")
                                                .filter(said -> drawing.bounds().height() > 19)))));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void passesTheGoodDrawingAndFailsTheBrokenOneInEveryDirection(Pair pair) {
        for (Direction direction : List.of(Direction.DOWN, Direction.UP, Direction.LEFT, Direction.RIGHT)) {
            assertThat(Verifier.check(pair.sketch().apply(0).drawing(direction), pair.guarantee()))
                    .matches(Verdict::holds);
            Verdict verdict = Verifier.check(pair.sketch().apply(pair.fault()).drawing(direction), pair.guarantee());
            assertThat(verdict).matches(found -> !found.holds()).matches(Verdict::applies);
            assertThat(verdict.detail().replaceAll(" \\(node \\d+\\)", "")).contains(pair.said());
        }
    }
}
