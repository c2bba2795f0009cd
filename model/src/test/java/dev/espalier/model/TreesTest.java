package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import dev.espalier.geometry.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreesTest {
    record Role(String name, List<Role> reports) {
        Role(String name, Role... reports) {
            this(name, new ArrayList<>(List.of(reports)));
        }
    }

    @Test
    void keepsEqualRecordsApartAndFindsThemAgain() {
        Role second = new Role("clerk");
        Role head = new Role("head", new Role("deputy", new Role("clerk"), second), new Role("aide"));
        Tree<Role> tree = Trees.of(head, Role::reports)
                .label(Role::name)
                .size(role -> new Size(role.name().length(), 2))
                .build();
        assertThat(IntStream.range(0, 5).map(tree::parent)).containsExactly(-1, 0, 1, 1, 0);
        assertThat(tree.indexOf(second)).isEqualTo(3);
        assertThat(tree.width(1)).isEqualTo(6);
        assertThat(tree.subtree(1).node(2)).isSameAs(second);
        assertThat(List.of(tree.leafCount(), tree.maxDepth(), tree.childCount(1)))
                .containsExactly(3, 2, 2);
    }

    @Test
    void namesACycleAndASharedNode() {
        Role loop = new Role("loop");
        loop.reports().add(new Role("back", loop));
        assertThatThrownBy(() -> Trees.of(loop, Role::reports).label(Role::name).build())
                .hasMessageContainingAll("'loop'", "cycle", "'back'");
        assertThatThrownBy(() -> Trees.of(loop, Role::reports).build()).hasMessageContaining("Role number 0");
        Role shared = new Role("shared");
        assertThatThrownBy(() -> Trees.of(new Role("a", shared, new Role("b", shared)), Role::reports)
                        .label(Role::name)
                        .build())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'shared'", "twice", "'b'");
    }

    @Test
    void adaptsGraphsOfBothKinds() {
        MutableGraph<Integer> undirected = GraphBuilder.undirected().build();
        undirected.putEdge(1000, 2000);
        undirected.putEdge(2000, 3000);
        undirected.addNode(7);
        assertThat(Trees.of(undirected).build().nodes()).containsExactly(1000, 2000, 3000, 7);
        assertThat(Trees.of(undirected, 3000).build().nodes()).containsExactly(3000, 2000, 1000);
        MutableGraph<String> directed = GraphBuilder.directed().build();
        directed.putEdge("b", "c");
        directed.putEdge("a", "b");
        assertThat(Trees.of(directed).build().nodes()).containsExactly("a", "b", "c");
        directed.putEdge("x", "y");
        directed.putEdge("y", "x");
        assertThatThrownBy(() -> Trees.of(directed).build()).hasMessageContainingAll("'x'", "cycle");
    }

    @Test
    void walksAMillionLevels() {
        Tree<Integer> path = Trees.of(0, n -> n < 1_000_000 ? List.of(n + 1) : List.<Integer>of())
                .build();
        assertThat(path.maxDepth()).isEqualTo(1_000_000);
    }

    @Test
    void theBuilderOrdersSiblingsAsTheyWereAttachedAndNamesCycles() {
        TreeBuilder builder = new TreeBuilder();
        int late = builder.add(Tree.NONE, "late");
        int root = builder.add(Tree.NONE, "root");
        builder.add(root, "early");
        builder.setParent(late, root);
        Tree<String> tree = builder.build();
        assertThat(IntStream.range(0, 3).mapToObj(tree::label)).containsExactly("root", "early", "late");
        builder.setParent(root, late);
        assertThatThrownBy(builder::build).hasMessageContainingAll("cycle", "'root'", "'late'");
    }

    @Test
    void foldingCountsAllThatIsHidden() {
        Tree<Integer> tree = Trees.of(1, n -> n < 16 ? List.of(2 * n, 2 * n + 1) : List.<Integer>of())
                .build();
        Tree<Integer> folded = tree.foldedBelow(3).foldedBelow(1);
        assertThat(folded.nodes()).containsExactly(1, 2, 3);
        assertThat(folded.get(Attribute.FOLDED, 0)).isNull();
        assertThat(folded.get(Attribute.FOLDED, 2)).isEqualTo(14);
    }
}
