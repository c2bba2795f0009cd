package dev.espalier.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.spokes.Frame;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.model.Claim;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Sketch;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the room that the packers reserve for a node, and how their result becomes a placement. */
class NodeRoomTest {
    private static final Options GAPS = Options.of(Layout.GAP, 4.0).with(Layout.LEVEL_GAP, 10.0);
    private static final Options UNIT_GAPS = Options.of(Layout.GAP, 1.0).with(Layout.LEVEL_GAP, 1.0);
    private static final Tree<String> POINTS = Sketch.tree("r(a(c d)b)");
    private static final Tree<String> BOXES = POINTS.withSizes(node -> new Size(6, 8));

    @Test
    void aNodeTakesTheCircleRoundItsBoxAndHalfTheGap() {
        SpokeNodes nodes = new SpokeNodes(BOXES, GAPS);
        assertThat(List.of(nodes.radius(1), nodes.keepOut(1), nodes.length(1))).containsExactly(7.0, 13.0, 0.0);
        assertThat(List.of(nodes.diameterSum(2), nodes.diameterSum(1), nodes.diameterSum(0)))
                .containsExactly(26.0, 78.0, 130.0);
    }

    @Test
    void theBulkOfPointsIsTheirNumber() {
        SpokeNodes nodes = new SpokeNodes(POINTS, UNIT_GAPS);
        assertThat(List.of(nodes.radius(1), nodes.diameterSum(1), nodes.diameterSum(0)))
                .containsExactly(0.5, 3.0, 5.0);
    }

    @Test
    void anySizeOrLabelMakesATreeMoreThanPoints() {
        assertThat(Footprints.allPoints(POINTS)).isTrue();
        assertThat(List.of(
                        POINTS.withSizes(node -> new Size(node / 4, 0)),
                        POINTS.withSizes(node -> new Size(0, node / 4)),
                        POINTS.withLabelSizes(node -> new Size(node / 4, 0))))
                .noneMatch(Footprints::allPoints);
    }

    @Test
    void aLabelStartsJustOffItsNodeOrWhereItFitsBetweenTheEdges() {
        Tree<String> labelled = Sketch.tree("r(a b c d)").withLabelSizes(node -> new Size(30, 10));
        SpokeNodes nodes = new SpokeNodes(labelled, GAPS);
        assertThat(nodes.radius(1)).isEqualTo(7);
        assertThat(nodes.length(1)).isEqualTo(32);
        assertThat(nodes.length(0)).as("between edges at right angles").isCloseTo(35, within(1e-9));
        assertThat(Footprints.labelStart(BOXES, 1)).isEqualTo(5);
        assertThat(Footprints.labelStart(BOXES.withLabelSizes(node -> new Size(30, 100)), 1))
                .isEqualTo(7.5);
    }

    private static Drawing<String> claiming(Tree<String> given, Options options, int base) {
        return Sketch.stairsAnd((tree, placement) -> new SpokeNodes(tree, options).claimSpread(placement, 2, base, "f"))
                .draw(given);
    }

    @Test
    void theSpreadIsClaimedForPointsOnly() {
        assertThat(claiming(POINTS, UNIT_GAPS, 1).claims())
                .containsExactly(new Claim(Guarantee.BOUNDED_SPREAD, 0, 10, "f = 10"));
        assertThat(claiming(POINTS, UNIT_GAPS, 4).claims())
                .extracting(Claim::value)
                .containsExactly(40.0);
        assertThat(claiming(POINTS, GAPS, 1).claims()).extracting(Claim::value).containsExactly(40.0);
        assertThat(claiming(POINTS, GAPS, 1).guarantees()).contains(Guarantee.BOUNDED_SPREAD);
        assertThat(claiming(BOXES, GAPS, 1).claims()).isEmpty();
        assertThat(SpokeNodes.commonGuarantees()).contains(Guarantee.NO_OVERLAP);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, -0.4})
    void framesBecomeCentresArcsAndLabelsThatPointOnward(double bend) {
        Tree<String> path = Sketch.tree("r(a(b))").withLabelSizes(node -> new Size(30, 10));
        Drawing<String> drawing = new Sketch(Set.of(), (tree, placement) -> {
                    SpokeNodes nodes = new SpokeNodes(tree, GAPS);
                    Frames frames = new Frames(nodes);
                    frames.set(1, Frame.along(0.5, 100, 0, false));
                    frames.set(2, Frame.along(0, 50, bend, false));
                    nodes.place(frames, bend == 0, placement);
                })
                .draw(path);
        Point middle = Point.polar(100, 0.5);
        Point tip = middle.toward(0.5 + bend, 50);
        assertThat(drawing.box("b").center().distanceTo(tip)).isLessThan(1e-9);
        assertThat(drawing.edgeAt(2).start().distanceTo(middle)).isLessThan(1e-9);
        assertThat(drawing.edgeAt(2).sweep(0)).isCloseTo(2 * bend, within(1e-9));
        LabelSpot label = drawing.labelAt(2).orElseThrow();
        assertThat(label.start().distanceTo(tip.toward(0.5 + 2 * bend, 2))).isLessThan(1e-9);
        assertThat(drawing.labelAt(1).orElseThrow().angle()).isCloseTo(0.5 + Math.PI / 2, within(1e-9));
    }

    @Test
    void theContourPackerSeesOneLayerForEachDepth() {
        TreeBoxes boxes = new TreeBoxes(BOXES);
        assertThat(List.of(boxes.size(), boxes.subtreeEnd(1), boxes.parent(3))).containsExactly(5, 4, 1);
        assertThat(List.of(boxes.width(2), boxes.bottom(0), boxes.bottom(2))).containsExactly(6.0, 1.0, 3.0);
    }
}
