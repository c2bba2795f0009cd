package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class TraitsTest {
    private static final Traits ON_A_LINE =
            Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withLeaves(Traits.Leaves.ON_A_LINE);

    /** Promises nothing, so whatever is made of it comes from its traits. */
    private record Stating(Traits traits, BiConsumer<Tree<?>, Placement> more) implements Layout {
        @Override
        public String id() {
            return "stating";
        }

        @Override
        public String summary() {
            return "States its traits.";
        }

        @Override
        public Set<Guarantee> guarantees(Options options) {
            return Set.of();
        }

        @Override
        public Traits traits(Options options) {
            return traits;
        }

        @Override
        public void place(Tree<?> tree, Options options, Placement placement) {
            Sketch.stairs(tree, placement);
            more.accept(tree, placement);
        }
    }

    private static Layout lined() {
        return new Stating(ON_A_LINE, (tree, placement) -> placement.addLeafAxis(LeafAxis.line(tree)));
    }

    @Test
    void aLayoutThatStatesNothingGetsWhatItsGuaranteesAndTracksImply() {
        assertThat(Traits.assumed(Set.of(Guarantee.DOWNWARD), Tracks.COLUMNS)).isEqualTo(ON_A_LINE);
        assertThat(Traits.assumed(Set.of(Guarantee.HV), Tracks.NONE))
                .hasToString("grows one way, root in a corner, leaves scattered");
        assertThat(Traits.assumed(Set.of(), Tracks.RINGS))
                .hasToString("grows all round, root enclosed, leaves on a circle");
        assertThat(Traits.assumed(Set.of(Guarantee.DOWNWARD), Tracks.ROWS))
                .hasToString("grows in rows, root on top, leaves on a line");
    }

    @Test
    void aMindMapHasAnAxisOnEachSide() {
        Drawing<String> drawing =
                lined().draw(Sketch.tree("r(a(bc)d(ef))"), Options.of(Layout.DIRECTION, Direction.BOTH));
        assertThat(drawing.warnings()).isEmpty();
        assertThat(drawing.leafAxes())
                .extracting(LeafAxis::root, LeafAxis::from, LeafAxis::to, axis -> Math.round(Math.cos(axis.outward())))
                .containsExactly(tuple(0, 1, 4, 1L), tuple(0, 4, 7, -1L));
    }

    @Test
    void eachTreeOfAForestHasItsAxis() {
        assertThat(lined().draw(Sketch.tree("r(ab)s t(c)")).leafAxes())
                .extracting(LeafAxis::root, LeafAxis::from, LeafAxis::to)
                .containsExactly(tuple(0, 1, 3), tuple(3, 3, 4), tuple(4, 5, 6));
    }

    @Test
    void aForestHasNoAxesIfOneTreeHasNone() {
        Layout partly = new Stating(ON_A_LINE, (tree, placement) -> {
            if (tree.size() > 2) {
                placement.addLeafAxis(LeafAxis.line(tree));
            }
        });
        assertThat(partly.draw(Sketch.tree("r(ab)s(c)")).leafAxes()).isEmpty();
    }

    @Test
    void mirroringTurnsACircleTheOtherWayAndStretchingEndsIt() {
        Layout round = new Stating(
                Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED).withLeaves(Traits.Leaves.ON_A_CIRCLE),
                (tree, placement) -> placement.addLeafAxis(LeafAxis.circle(tree, 1, 2)));
        Drawing<String> up = round.draw(Sketch.tree("r(abc)"), Options.of(Layout.DIRECTION, Direction.UP));
        assertThat(up.leafAxes()).containsExactly(new LeafAxis(0, 1, 4, -1, -2));
        assertThat(up.stretchedTo(new Box(0, 0, 500, 100)).leafAxes()).isEmpty();
        assertThat(lined().draw(Sketch.tree("r(abc)"))
                        .stretchedTo(new Box(0, 0, 500, 100))
                        .leafAxes())
                .hasSize(1);
    }

    @Test
    void axesMustNotOverlap() {
        Layout twice = new Stating(ON_A_LINE, (tree, placement) -> {
            placement.addLeafAxis(LeafAxis.line(tree));
            placement.addLeafAxis(LeafAxis.line(tree));
        });
        assertThatThrownBy(() -> twice.draw(Sketch.tree("r(ab)")))
                .hasMessageContaining("must lie within the nodes 3 to 3");
    }

    @Test
    void theAxisOfAnOlderRoundLayoutIsReadOffItsLeaves() {
        Tree<String> tree = Sketch.tree("r(abcd)");
        Placement placement = new Placement(tree);
        for (int leaf = 1; leaf <= 4; leaf++) {
            Point at = Point.polar(leaf == 1 ? 0 : 10, 0.5 - (leaf - 1) * Math.PI / 2);
            placement.put(leaf, at.x(), at.y());
        }
        LeafAxis axis = AssumedLeafAxes.of(tree, Traits.assumed(Set.of(), Tracks.RINGS), placement)
                .get(0);
        assertThat(axis.turn()).isEqualTo(-Math.PI / 2);
        assertThat(Math.IEEEremainder(axis.outward() - 0.5, 2 * Math.PI)).isCloseTo(0, within(1e-9));
    }
}
