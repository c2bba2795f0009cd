package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.look.Track;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Specimens;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accents that a tree gets without being asked. */
class BranchColorsTest {
    @ParameterizedTest
    @CsvSource({"3, 3, 3, 3", "24, 24, 1, 9", "4, 2, 4, 4", "2, 2, 6, 0", "25, 25, 1, 0", "5, 2, 4, 0", "3, 2, 3, 0"})
    void onlyAFairNumberOfRealBranchesGetThem(int branches, int forks, int leavesOfEach, int colors) {
        assertThat(accents(branching(0, branches, forks, leavesOfEach), Options.DEFAULTS))
                .hasSize(colors);
    }

    @Test
    void theBranchesAreBelowTheFirstForkAndTheLastDiffersFromTheFirst() {
        Tree<String> tree = branching(2, 10, 10, 1);
        Painted painted = Painted.of(Specimens.layered(tree));
        List<Integer> fills =
                painted.figures(Layer.NODES).stream().map(Figure::fill).toList();
        assertThat(fills.subList(0, 3)).containsOnly(fills.get(0));
        assertThat(fills.subList(2, 21).stream().distinct()).hasSize(10);
        assertThat(fills.get(4)).isEqualTo(fills.get(3));
        assertThat(fills.get(21)).isNotIn(fills.get(3), fills.get(19));
    }

    @Test
    void anyColorOfTheTreesOwnOrThePrintThemeLeavesThemOut() {
        Tree<String> tree = branching(0, 3, 3, 3);
        assertThat(accents(tree, Options.of(Style.THEME, Theme.PRINT))).isEmpty();
        assertThat(accents(tree, Options.of(Style.THEME, Theme.PRINT).with(Style.COLOR, Coloring.BRANCH)))
                .hasSize(3);
        assertThat(List.of(
                        tree.with(Attribute.FILL, node -> null),
                        tree.with(Attribute.STROKE, node -> null),
                        tree.with(Attribute.EDGE_COLOR, node -> null),
                        tree.with(Attribute.SHAPE, node -> Shape.TEXT),
                        tree.with(Attribute.DATA, node -> node == 0 ? Map.of("color", "red") : null),
                        Look.of(tree).highlight("depth=0").dress(),
                        Look.of(tree).shade("depth=1").dress(),
                        Look.of(tree).track("depth", Track.BAR).dress()))
                .allSatisfy(
                        styled -> assertThat(accents(styled, Options.DEFAULTS)).isEmpty());
    }

    @Test
    void coloringByDepthGivesEachLayerItsOwn() {
        assertThat(accents(branching(1, 2, 2, 2), Options.of(Style.COLOR, Coloring.DEPTH)))
                .hasSize(3);
    }

    /** Returns the colours of edges that are not the plain one. */
    private static Set<Integer> accents(Tree<String> tree, Options style) {
        Painted painted = Painted.of(Specimens.layered(tree), style);
        return painted.figures(Layer.EDGES).stream()
                .map(edge -> edge.pen().color())
                .filter(color -> color != painted.picture().line())
                .collect(Collectors.toSet());
    }

    private static Tree<String> branching(int stem, int branches, int forks, int leavesOfEach) {
        TreeBuilder tree = new TreeBuilder();
        for (int node = 0; node <= stem; node++) {
            tree.add(node - 1, "s");
        }
        for (int branch = 0; branch < branches; branch++) {
            int top = tree.add(stem, "b");
            IntStream.range(0, branch < forks ? leavesOfEach : 0).forEach(leaf -> tree.add(top, "l"));
        }
        return tree.build();
    }
}
