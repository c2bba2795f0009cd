package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    private static final Tree<String> FORK = Trees.of("r", n -> n.equals("r") ? List.of("a", "b") : List.<String>of())
            .size(n -> new Size(8, 2))
            .build();

    /** Gives every node its own column, and leaves edges as they come. */
    private static class Stairs implements Layout {
        @Override
        public String id() {
            return "stairs";
        }

        @Override
        public String summary() {
            return "Stairs.";
        }

        @Override
        public Set<Guarantee> guarantees(Options options) {
            return Set.of(Guarantee.DOWNWARD);
        }

        @Override
        public void place(Tree<?> tree, Options options, Placement placement) {
            for (int node = 0; node < tree.size(); node++) {
                placement.put(node, node * tree.width(node), 20 * tree.depth(node));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DOWN, 16, 20", "UP, 16, -20", "RIGHT, 20, 4", "LEFT, -20, 4", "BOTH, -20, 2"})
    void directionsTurnTheDrawingAndNotTheBoxes(Direction direction, double x, double y) {
        Drawing<String> drawing = new Stairs().draw(FORK, Options.of(Layout.DIRECTION, direction));
        assertThat(drawing.box("b")).isEqualTo(Box.around(x, y, 8, 2));
        assertThat(drawing.edge("b").orElseThrow().end().distanceTo(new Point(x, y)))
                .isZero();
        assertThat(drawing.edge("r")).isEmpty();
        assertThat(drawing.bounds().contains(new Point(x + 4, y - 1))).isTrue();
    }

    @Test
    void aLargeForestComesOutInAPagesShape() {
        Tree<Integer> forest = Trees.forest(
                        IntStream.range(0, 60).boxed().toList(), n -> n < 100 ? List.of(n + 100) : List.<Integer>of())
                .size(n -> new Size(30, 10))
                .build();
        Box bounds = new Stairs().draw(forest).bounds();
        assertThat(bounds.width() / bounds.height()).isBetween(1.0, 2.5);
    }

    @Test
    void anOptionThatDoesNotApplyEarnsAWarning() {
        assertThat(new Stairs().draw(FORK, Options.of(Layout.GAP, 3.0)).warnings())
                .containsExactly("gap does not apply to the stairs layout");
    }

    @Test
    void aLayoutCanNeitherGiveNanNorChangeAFinishedDrawing() {
        List<Placement> kept = new ArrayList<>();
        Layout careless = new Stairs() {
            @Override
            public void place(Tree<?> tree, Options options, Placement placement) {
                kept.add(placement);
                placement.put(1, Double.NaN, 0);
            }
        };
        assertThatThrownBy(() -> careless.draw(FORK)).hasMessageContainingAll("stairs", "NaN");
        assertThatThrownBy(() -> kept.get(0).put(1, 0, 0)).isInstanceOf(IllegalStateException.class);
    }
}
