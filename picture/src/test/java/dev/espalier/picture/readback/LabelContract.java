package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels say what the tree says, where the drawing has room for them. */
public interface LabelContract extends Showing {
    @ParameterizedTest
    @MethodSource(Specimens.ALL)
    default void eachLabelIsInItsBoxOrOnItsSpot(Drawing<?> drawing) {
        Sheet sheet = sheet(drawing);
        Overlay overlay = new Overlay(drawing, sheet);
        Tree<?> tree = drawing.tree();
        for (int node = 0; node < tree.size(); node++) {
            List<Writing> lines = overlay.label(node);
            assertThat(lines)
                    .extracting(Writing::text)
                    .isEqualTo(tree.label(node).lines().toList());
            assertUprightAndStacked(lines);
            if (tree.labelWidth(node) > 0) {
                LabelSpot spot = drawing.labelAt(node).orElseThrow();
                assertOnRay(lines, overlay.beside(node, spot.start()), spot.angle());
            } else if (!lines.isEmpty()) {
                assertInBox(lines, overlay.box(node), overlay.shape(node) != Shape.DOT);
                assertThat(overlay.shape(node) == Shape.TEXT || sheet.isBehind(overlay.mark(node), lines.get(0)))
                        .isTrue();
            }
            String onEdge = tree.get(Attribute.EDGE_LABEL, node);
            if (onEdge != null) {
                Writing line = sheet.onlyWriting(onEdge);
                assertThat(overlay.edge(node).distanceToFurthest(List.of(line.at(0.5))))
                        .isLessThan(line.width());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {7.5, 31})
    default void labelsHaveTheSizeAskedFor(double size) {
        Options style = Options.of(Style.FONT_SIZE, size);
        Drawing<String> drawing = new Typesetter(style).draw(new LayeredLayout(), Specimens.star("a", "b", "c"));
        assertThat(sheet(drawing, style).writings())
                .hasSize(3)
                .allSatisfy(line -> assertThat(line.size()).isCloseTo(size, within(0.02)));
    }

    @Test
    default void aLabelShrinksToFitTheBoxThatItWasGiven() {
        Drawing<String> drawing = Specimens.layered(Specimens.dyed(Specimens.star("Roomy", "Cramped"))
                .withSizes(node -> new Size(node == 0 ? 90 : 44, 20)));
        Sheet sheet = sheet(drawing);
        assertThat(sheet.onlyWriting("Cramped").size())
                .isLessThan(sheet.onlyWriting("Roomy").size() - 1);
        Overlay overlay = new Overlay(drawing, sheet);
        assertInBox(overlay.label(1), overlay.box(1), true);
    }

    @Test
    default void anEmptyLineKeepsItsRoom() {
        Sheet sheet = sheet(Specimens.layered(Specimens.star("a\nb\n\nc")));
        assertThat(sheet.writings()).extracting(Writing::text).containsExactly("a", "b", "c");
        List<Double> baselines =
                sheet.writings().stream().map(line -> line.start().y()).toList();
        assertThat(baselines.get(2) - baselines.get(1))
                .isCloseTo(2 * (baselines.get(1) - baselines.get(0)), within(TOLERANCE));
    }

    @Test
    default void whatAFormatWouldObeyStaysText() {
        String[] labels = {
            "</text></script><!--",
            "a & b",
            "&lt;",
            "x < y",
            "]]>",
            "\"so\" 'tis",
            "(a) \\ b)",
            "50% of $x_1^2",
            "{a} #1 ~ \\end",
            "-- --- ,, << >>",
            "`` '' !` ?`",
            "@@",
            "Größe Ωμέγα",
            "森 😀"
        };
        assertThat(sheet(Specimens.layered(Specimens.star(labels))).writings())
                .extracting(Writing::text)
                .containsExactly(labels);
    }

    private static void assertUprightAndStacked(List<Writing> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Writing line = lines.get(i);
            assertThat(Math.cos(line.angle())).as("%s is upright", line).isGreaterThan(-1e-3);
            if (i > 0) {
                double below = reach(lines.get(i - 1).start(), line.start(), line.angle() + Math.PI / 2);
                assertThat(below).as("the step down to %s", line).isBetween(line.size(), 2 * line.size());
            }
        }
    }

    private static void assertOnRay(List<Writing> lines, Point start, double angle) {
        for (Writing line : lines) {
            assertThat(Math.sin(line.angle() - angle))
                    .as("the turn of %s", line)
                    .isCloseTo(0, within(1e-3));
            assertThat(Math.min(reach(start, line.at(0), angle), reach(start, line.at(1), angle)))
                    .as("the nearer end of %s", line)
                    .isCloseTo(0, within(TOLERANCE));
        }
        assertCenteredAcross(lines, start, angle);
    }

    private static void assertInBox(List<Writing> lines, Box box, boolean centered) {
        for (Writing line : lines) {
            assertThat(line.angle()).isCloseTo(0, within(1e-6));
            assertThat(line.room().samples()).as("%s", line).allMatch(box::contains);
            if (centered) {
                assertThat(line.at(0.5).x())
                        .as("%s", line)
                        .isCloseTo(box.center().x(), within(TOLERANCE));
            }
        }
        assertCenteredAcross(lines, box.center(), 0);
    }

    private static void assertCenteredAcross(List<Writing> lines, Point onAxis, double angle) {
        double aside = lines.stream()
                .mapToDouble(line -> reach(onAxis, line.at(0.5), angle + Math.PI / 2))
                .average()
                .orElseThrow();
        assertThat(aside).as("%s", lines).isCloseTo(0, within(lines.get(0).size() / 8));
    }

    /** Returns how far one point lies beyond another in a direction. */
    private static double reach(Point from, Point to, double angle) {
        return (to.x() - from.x()) * Math.cos(angle) + (to.y() - from.y()) * Math.sin(angle);
    }
}
