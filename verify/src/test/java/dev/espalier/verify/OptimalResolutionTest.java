package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Guarantee;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optimum that a verdict names, against values worked out from the paper's theorems. Angles are in degrees. */
class OptimalResolutionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            (()) 180 180
            (,,) 120 120
            (((,))) 120 120
            (,,(,(,(,)))) 112.5 120
            ((((,(,(,))),),),,) 108 120
            ((,),((,),(,(,)))) 108 108
            ((,),(,),(,)) 120 120
            ((,),(,(,)),(,(,(,)))) 100 102.857142857
            (,,,,) 72 72
            (,(,),(,),(,)) 90 90
            (,,,((,),(,))) 90 90
            ((,),(,),((,),(,))) 90 90
            ((,),((,),(,)),,) 90 90
            (,,(,,),(,,)) 72 90
            (((),(,,)),((,,),())) 90 90
            """)
    void inAnyDirection(String shape, double ordered, double reordered) {
        assertOptimum(shape(shape).promising(Guarantee.CONVEX_FACES, Guarantee.ORDERED), ordered);
        assertOptimum(shape(shape).promising(Guarantee.CONVEX_FACES), reordered);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            ((())) 90 180 180
            (,) 150 150 150
            ((,)) 180 120 120
            ((,)) 100 100 100
            (,(,)) 180 120 120
            (,(,)) 120 100 100
            (,(,)) 60 60 60
            (,(,(,))) 180 108 120
            ((,,),) 180 90 90
            (,,(,,)) 180 60 90
            """)
    void withinAnArc(String shape, double arc, double ordered, double reordered) {
        Sketch sketch = shape(shape).claiming(Guarantee.WITHIN_ARC, Math.toRadians(arc));
        assertOptimum(sketch.promising(Guarantee.CONVEX_INNER_FACES), reordered);
        assertOptimum(sketch.promising(Guarantee.ORDERED), ordered);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"(,) 180", "(,(,(,))) 90", "((,,),) 60", "((,),(,)) 90", "(,(,),) 90", "((,)) 120"})
    void withAFlatTop(String shape, double degrees) {
        assertOptimum(
                shape(shape)
                        .claiming(Guarantee.WITHIN_ARC, Math.PI)
                        .promising(Guarantee.CONVEX_FACES, Guarantee.ORDERED),
                degrees);
    }

    @Test
    void withoutConvexFacesOnlyTheDegreeLimitsIt() {
        assertOptimum(shape("(,,(,,),(,,))"), 90);
    }

    private static void assertOptimum(Sketch sketch, double degrees) {
        String detail = sketch.verdict(Guarantee.OPTIMAL_ANGLES).detail().toLowerCase(Locale.ROOT);
        assertThat(Double.parseDouble(detail.replaceAll(".*optimum, (.*)°", "$1")))
                .isCloseTo(degrees, within(1e-3));
    }

    /** Draws a shape in Newick notation as a zigzag with tiny angles, which is never optimal. */
    private static Sketch shape(String newick) {
        Sketch sketch = new Sketch();
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        int count = 1;
        for (char symbol : newick.toCharArray()) {
            if (symbol != '(') {
                open.pop();
            }
            if (symbol != ')') {
                sketch.node(open.getFirst(), open.size() % 2 * 1000, count);
                open.push(count++);
            }
        }
        return sketch;
    }
}
