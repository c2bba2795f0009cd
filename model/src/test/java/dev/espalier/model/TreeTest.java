package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeTest {
    private static final Tree<String> FOREST = Sketch.tree("r(a1(c-2 d)b0) s(e)");

    @Test
    void aForestIsWalkedByItsIndices() {
        assertThat(FOREST.nodes()).containsExactly("r", "a", "c", "d", "b", "s", "e");
        assertThat(IntStream.range(0, 7).map(FOREST::depth)).containsExactly(0, 1, 2, 2, 1, 0, 1);
        assertThat(IntStream.range(0, 7).map(FOREST::firstChild)).containsExactly(1, 2, -1, -1, -1, 6, -1);
        assertThat(IntStream.range(0, 7).map(FOREST::nextSibling)).containsExactly(5, 4, 3, -1, -1, -1, -1);
        assertThat(IntStream.range(0, 7).map(FOREST::subtreeSize)).containsExactly(5, 3, 1, 1, 1, 2, 1);
        assertThat(List.of(FOREST.rootCount(), FOREST.leafCount(), FOREST.indexOf("b"), FOREST.indexOf("z")))
                .containsExactly(2, 4, 4, Tree.NONE);
        assertThat(FOREST).hasToString("Tree of 7 nodes");
    }

    @Test
    void aMissingLengthIsNotALengthOfZero() {
        assertThat(IntStream.range(0, 7).filter(FOREST::hasLength)).containsExactly(1, 2, 4);
        assertThat(IntStream.range(1, 5).mapToObj(FOREST::length)).containsExactly(1.0, -2.0, 0.0, 0.0);
        assertThat(FOREST.hasLengths()).isTrue();
        assertThat(Sketch.tree("r(a)").hasLengths()).isFalse();
        assertThat(Sketch.tree("r5(a)").hasLengths())
                .as("no edge is above a root")
                .isFalse();
    }

    @Test
    void aChangedTreeIsACopyAndASubtreeKeepsItsValues() {
        Attribute<Integer> rank = Attribute.named("rank");
        Tree<String> changed = FOREST.withSizes(node -> new Size(node, 10 + node))
                .withLabelSizes(node -> new Size(20 + node, 30 + node))
                .with(rank, node -> 40 + node);
        Tree<String> part = changed.subtree(1);
        assertThat(part.nodes()).containsExactly("a", "c", "d");
        assertThat(List.of(part.width(1), part.height(1), part.labelWidth(1), part.labelHeight(1), part.length(1)))
                .containsExactly(2.0, 12.0, 22.0, 32.0, -2.0);
        assertThat(part.get(rank, 1)).isEqualTo(42);
        assertThat(List.of(part.has(rank), part.hasSize(0), FOREST.has(rank), FOREST.hasSize(0)))
                .containsExactly(true, true, false, false);
        assertThat(rank).hasToString("rank");
    }

    @Test
    void foldingMarksOnlyTheNodesThatHideSomething() {
        Tree<String> folded = FOREST.foldedBelow(1);
        assertThat(IntStream.range(0, folded.size()).mapToObj(node -> folded.get(Attribute.FOLDED, node)))
                .containsExactly(null, 2, null, null, null);
        assertThat(FOREST.foldedBelow(0).nodes()).containsExactly("r", "s");
        assertThat(FOREST.foldedBelow(2).has(Attribute.FOLDED)).isFalse();
        assertThatThrownBy(() -> FOREST.foldedBelow(-1)).hasMessageContaining("negative");
    }

    @Test
    void foldingKeepsTheCountOfAnEarlierFoldAboveTheCut() {
        TreeBuilder builder = new TreeBuilder();
        builder.set(builder.add(Tree.NONE), Attribute.FOLDED, 7);
        builder.add(builder.add(builder.add(Tree.NONE)));
        assertThat(builder.build().foldedBelow(1).get(Attribute.FOLDED, 0)).isEqualTo(7);
    }

    @Test
    void aNodeIsNamedByWhatItHas() {
        TreeBuilder builder = new TreeBuilder();
        int bare = builder.add(Tree.NONE);
        builder.add(bare, "label");
        builder.set(builder.add(bare), Attribute.ID, "id");
        builder.set(builder.add(bare, "both"), Attribute.ID, "b");
        Tree<String> tree = builder.build();
        assertThat(IntStream.range(0, 4).mapToObj(tree::describe))
                .containsExactly("node 0", "'label' (node 1)", "'id'", "'both' (id 'b')");
        assertThat(IntStream.range(0, 4).mapToObj(tree::id))
                .containsExactly("0", "1", "id", "b")
                .isEqualTo(tree.nodes());
    }

    @Test
    void valuesGivenToAFewNodesStayWithThem() {
        for (int marked = 0; marked < 50; marked++) {
            TreeBuilder builder = new TreeBuilder();
            IntStream.range(0, 100).forEach(node -> builder.add(node - 1));
            for (int node : new int[] {0, marked}) {
                builder.setSize(node, new Size(3, 4));
                builder.set(node, Attribute.FILL, "red");
            }
            Tree<String> tree = builder.build();
            assertThat(IntStream.range(0, 100).filter(tree::hasSize)).containsOnly(0, marked);
            assertThat(IntStream.range(0, 100).filter(node -> tree.get(Attribute.FILL, node) != null))
                    .containsOnly(0, marked);
            assertThat(builder.get(marked + 1, Attribute.FILL)).isNull();
        }
    }

    @Test
    void theBuilderRefusesWhatIsNoTree() {
        TreeBuilder builder = new TreeBuilder();
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContaining("empty");
        assertThatThrownBy(() -> builder.add(0)).isInstanceOf(IndexOutOfBoundsException.class);
        IntStream.range(0, 20).forEach(node -> builder.add(node - 1, "n" + node));
        assertThatThrownBy(() -> builder.setParent(0, 20)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> builder.setLength(1, Double.NaN)).hasMessageContainingAll("'n1'", "finite");
        builder.setParent(0, 19);
        assertThatThrownBy(builder::build)
                .hasMessageContaining("'n13' (node 13) under ...;")
                .hasMessageNotContaining("n12");
    }

    @Test
    void aCycleIsNamedWithoutTheNodesThatHangFromIt() {
        TreeBuilder builder = new TreeBuilder();
        int tail = builder.add(Tree.NONE, "tail");
        int loop = builder.add(Tree.NONE, "loop");
        builder.setParent(tail, loop);
        builder.setParent(loop, loop);
        assertThatThrownBy(builder::build).hasMessageContaining("cycle: 'loop' (node 1) under 'loop' (node 1);");
    }

    @Test
    void anOnlyChildOfABinaryTreeKeepsItsSide() {
        Map<Integer, Integer> left = Map.of(4, 2, 2, 1);
        Map<Integer, Integer> right = Map.of(4, 5, 5, 6);
        Tree<Integer> tree =
                Trees.binary(4, left::get, right::get).length(key -> key / 2.0).build();
        assertThat(tree.nodes()).containsExactly(4, 2, 1, 5, 6);
        assertThat(IntStream.range(0, 5).mapToObj(node -> tree.get(Attribute.SIDE, node)))
                .containsExactly(null, null, Side.LEFT, null, Side.RIGHT);
        assertThat(tree.length(3)).isEqualTo(2.5);
    }

    @Test
    void nodesMadeAnewAreFoundByTheirKey() {
        Tree<int[]> tree = Trees.of(new int[] {0}, n -> n[0] < 2 ? List.of(new int[] {n[0] + 1}) : List.<int[]>of())
                .identifiedBy(n -> n[0])
                .build();
        assertThat(tree.indexOf(new int[] {2})).isEqualTo(2);
        assertThatThrownBy(() ->
                        Trees.forest(List.of("a", "a"), n -> List.<String>of()).build())
                .hasMessageContaining("'a' is reached twice, the second time as a root");
    }
}
