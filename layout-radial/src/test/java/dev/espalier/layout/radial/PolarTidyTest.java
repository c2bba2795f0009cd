package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PolarTidyTest {
    private static final Layout LAYOUT = new RadialLayout();
    private static final Options TIDY = Options.of(RadialLayout.METHOD, RadialLayout.Method.TIDY);

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(TIDY, TIDY.with(RadialLayout.RADII, List.of(50.0, 51.0, 80.0, 81.0)))
                .flatMap(options -> LayoutContract.of(LAYOUT, options).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    private static Tree<String> withNamedLeaves(Tree<String> tree) {
        return tree.withSizes(node -> new Size(6, 6))
                .withLabelSizes(node -> tree.isLeaf(node) ? new Size(150, 14) : Size.ZERO);
    }

    private static double side(Drawing<?> drawing) {
        return Math.max(drawing.bounds().width(), drawing.bounds().height());
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "RANDOM", "COMPLETE", "HUBS"})
    void takesLittleMoreRoomThanTheCircularLayout(TreeKind kind) {
        Options gaps = Options.of(Layout.GAP, 2.0).with(Layout.LEVEL_GAP, 12.0);
        for (int seed = 0; seed < 4; seed++) {
            Tree<String> tree = withNamedLeaves(kind.generate(1400, seed));
            assertThat(side(LayoutContract.assertGuarantees(LAYOUT, tree, TIDY.with(gaps))))
                    .isLessThan(1.3 * side(new CircularLayout().draw(tree, gaps)));
        }
    }

    @Test
    void edgesAreSmoothAndLeaveAlongTheSpokes() {
        Drawing<String> drawing = LAYOUT.draw(withNamedLeaves(TreeKind.HUBS.generate(200, 1)), TIDY);
        Point center = new Point(0, 0);
        for (int node = 1; node < 200; node++) {
            Curve edge = drawing.edgeAt(node);
            assertThat(Math.cos(edge.piece(edge.pieceCount() - 1).directionAt(1) - center.directionTo(edge.end())))
                    .isCloseTo(1, within(1e-9));
            for (int piece = 1; piece < edge.pieceCount(); piece++) {
                assertThat(Math.cos(edge.piece(piece).directionAt(0)
                                - edge.piece(piece - 1).directionAt(1)))
                        .isCloseTo(1, within(1e-9));
            }
        }
    }

    @Test
    void wedgesPointHereOnlyWhenTheyAreVast() {
        assertThat(LAYOUT.draw(withNamedLeaves(TreeKind.CATERPILLAR.generate(1500, 1)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("method=tidy");
        assertThat(LAYOUT.draw(withNamedLeaves(TreeKind.STAR.generate(1500, 1))).warnings())
                .isEmpty();
    }
}
