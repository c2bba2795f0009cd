package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** Plugins whose traits are untrue in one way each. */
class TraitChecksTest {
    private static final Traits ROWS =
            Traits.of(Traits.Growth.IN_ROWS, Traits.Root.ON_TOP).withLeaves(Traits.Leaves.ON_A_LINE);

    /** An indented list with a row for each node, and whatever else a test has to say. */
    private record Listing(Traits traits, BiConsumer<Tree<?>, Placement> more) implements Layout {
        @Override
        public String id() {
            return "listing";
        }

        @Override
        public String summary() {
            return "An indented list.";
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
            for (int node = 0; node < tree.size(); node++) {
                placement.put(node, tree.depth(node), node);
            }
            more.accept(tree, placement);
        }
    }

    private static void rows(Tree<?> tree, Placement placement) {
        placement.addLeafAxis(new LeafAxis(0, 0, tree.size(), 0, 0));
    }

    private static void runContract(Traits traits, BiConsumer<Tree<?>, Placement> more) {
        LayoutContract.of(new Listing(traits, more))
                .cases()
                .findFirst()
                .orElseThrow()
                .run();
    }

    @Test
    void trueTraitsPass() {
        assertThatCode(() -> runContract(ROWS, TraitChecksTest::rows)).doesNotThrowAnyException();
    }

    @Test
    void leavesOnALineNeedTheirAxis() {
        assertThatThrownBy(() -> runContract(ROWS, (tree, placement) -> {})).hasMessageContaining("is on no leaf axis");
    }

    @Test
    void stepsMustBeEqual() {
        assertThatThrownBy(() -> runContract(ROWS, (tree, placement) -> {
                    rows(tree, placement);
                    placement.put(tree.size() - 1, 0, 2 * tree.size());
                }))
                .hasMessageContaining("is not at its step");
    }

    @Test
    void aCircleMustHaveItsLeavesAtTheirAngles() {
        Traits round = Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED).withLeaves(Traits.Leaves.ON_A_CIRCLE);
        assertThatThrownBy(() ->
                        runContract(round, (tree, placement) -> placement.addLeafAxis(LeafAxis.circle(tree, 0, 1))))
                .hasMessageContaining("is not at its step");
        assertThatThrownBy(() -> runContract(round, TraitChecksTest::rows)).hasMessageContaining("of another kind");
    }

    @Test
    void aRootOnTopHasNoNodeBesideIt() {
        BiConsumer<Tree<?>, Placement> level = (tree, placement) -> placement.put(tree.size() - 1, 5, 0);
        assertThatThrownBy(() -> runContract(Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP), level))
                .hasMessageContaining("states \"grows one way, root on top, leaves scattered\"")
                .hasMessageContaining("is not below its root");
        assertThatCode(() -> runContract(Traits.of(Traits.Growth.ONE_WAY, Traits.Root.IN_A_CORNER), level))
                .doesNotThrowAnyException();
    }
}
