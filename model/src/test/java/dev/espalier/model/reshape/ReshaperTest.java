package dev.espalier.model.reshape;

import static dev.espalier.model.reshape.Phylogenies.distances;
import static dev.espalier.model.reshape.Phylogenies.leavesBelow;
import static dev.espalier.model.reshape.Phylogenies.random;
import static dev.espalier.model.reshape.Phylogenies.read;
import static dev.espalier.model.reshape.Phylogenies.splits;
import static dev.espalier.model.reshape.Phylogenies.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Fold;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Trees;
import dev.espalier.model.internal.Ages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReshaperTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void rerootingAnywhereAndAgainKeepsEveryDistanceAndEverySplitsSupportAndColor(long seed) {
        Tree<String> tree = random(11, seed);
        Set<String> leaves = leavesBelow(tree, 0);
        for (int node = 1; node < tree.size(); node++) {
            String id = tree.node(node);
            Tree<String> rooted = Reshaper.of(tree).reroot(id::equals, "new").tree();
            assertThat(rooted.childCount(0)).isEqualTo(2);
            assertThat(List.of(rooted.node(0), rooted.node(1))).containsExactly("new", id);
            assertThat(rooted.length(1)).isEqualTo(tree.length(node) / 2);
            Tree<String> again = Reshaper.of(rooted).rerootAtMidpoint("newer").tree();
            assertThat(List.of(rooted, again)).allSatisfy(each -> {
                assertThat(each.size()).isEqualTo(tree.size() + 1);
                assertThat(distances(each, leaves)).isEqualTo(distances(tree, leaves));
                assertThat(splits(each)).isEqualTo(splits(tree));
            });
            double[] depths = Ages.distances(again);
            int second = again.subtreeEnd(1);
            assertThat(Arrays.stream(depths, 1, second).max().orElseThrow())
                    .isCloseTo(
                            Arrays.stream(depths, second, depths.length).max().orElseThrow(), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void cuttingDownKeepsTheDistancesOfWhatIsLeftAndContractingTheDepths(long seed) {
        Tree<String> tree = random(14, seed);
        Set<String> some = Set.of("t1", "t" + (1 + seed), "t9", "t12");
        assertThat(List.of(
                        Reshaper.of(tree).keep(some.toArray(String[]::new)).tree(),
                        Reshaper.of(tree)
                                .drop("label~^t(?!(1|" + (1 + seed) + "|9|12)$)")
                                .tree()))
                .allSatisfy(cut -> {
                    assertThat(Sets.difference(leavesBelow(cut, 0), some)).allMatch(label -> label.contains("name"));
                    assertThat(distances(cut, some)).isEqualTo(distances(tree, some));
                });
        Tree<String> contracted = Reshaper.of(tree).contract("support<5").tree();
        assertThat(splits(contracted)).isEqualTo(Sets.filter(splits(tree), split -> !split.matches(".*] [1-4] .*")));
        assertThat(IntStream.range(0, contracted.size()))
                .allSatisfy(node -> assertThat(Ages.distances(contracted)[node])
                        .isCloseTo(Ages.distances(tree)[tree.indexOf(contracted.node(node))], within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            (a~1,(b~2,c~3)90~4)                      @ reroot=b          @ (b~1,(c~3,a~5)~1)
            (a~1,(b~2,c~3)90~4)root                  @ reroot=b          @ (b~1,(c~3,a~5)~1)root
            (a,b,((c,d)80:Aus,e)70)                  @ reroot=c          @ (c,(d,(e,(a,b)70)80))
            (a,(b,c)Bus,(d,e)|!name=Dus)             @ reroot=d          @ (d,(e,(a,(b,c)Bus)))
            (a,b,(c,d)Cus)                           @ reroot=Cus        @ ((c,d)Cus,(a,b))
            (a,b,(c,d)|rate=2|host=bat|!color=red)   @ reroot=c          @ (c,(d,(a,b)|rate=2|!color=red)|host=bat)
            ((a,b)60,(c,d,e))                        @ reroot=e          @ (e,((a,b)60,c,d))
            (a,b,(c,d)9)                             @ reroot=mrca(a,b)  @ ((c,d)9,(a,b)9)
            (a|k=x,b|k=x,(c,d))                      @ reroot=k=x        @ ((c,d),(a|k=x,b|k=x))
            ((a,b,c))                                @ reroot=a          @ (a,(b,c))
            (a,b);(c,d,e)                            @ reroot=d          @ (a,b);(d,(e,c))
            (a~1,b~2,c~9)                            @ midpoint=         @ (c~5.5,(a~1,b~2)~3.5)
            (a,(b,(c,(d,e))));f                      @ midpoint=         @ ((c,(d,e)),(a,b));f
            (a~0.1,(b~0.1,c~0.2)~0.1)                @ drop=b            @ (a~0.1,c~0.3)
            (a,(b,c)name)                            @ drop=depth=2      @ (a,name)
            (a,(b,c)90,(d))                          @ drop=label~[bc]   @ (a,(d))
            (a,((b,c)70,d)95)                        @ drop=d            @ (a,(b,c)95)
            (a,((b,c)70,d)60)                        @ drop=d            @ (a,(b,c)70)
            (a,(b,c)95)                              @ drop=c            @ (a,b)
            (a,(b,c)n,d)                             @ keep=n            @ (b,c)n
            (a,b);(c,d)r                             @ keep=c            @ (c)r
            (a~1,(b~1,(c~1,d)9~1)9~1)9               @ contract=depth<9  @ (a~1,b~2,c~3,d~2)9
            (a,(b,c)x,(d,e)x)                        @ subtree=x         @ (b,c)x
            (a10,,A2,b,a2)                           @ sort=label        @ (A2,a2,a10,b,)
            (a|v=9,b,c|v=10,d|v=9)                   @ sort=-v           @ (c|v=10,a|v=9,d|v=9,b)
            ((a,b,c),d,((e,f),g,h));i                @ sort=leaves       @ i;(d,(a,b,c),(g,h,(e,f)))
            (a,((b,c),d)90:Aus)                      @ fold=depth>0      @ (a,Aus|support=90)
            """)
    void eachStepGivesTheTreeThatOneWouldDrawByHand(String before, String step, String after) {
        assertThat(write(apply(read(before), step))).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reroot=depth=0    | spans the root
            reroot=mrca(a,c)  | spans the root
            reroot=depth>9    | no node is picked
            subtree=depth>9   | no node is picked
            drop=depth>0      | no node would be left
            keep=depth>9      | no node would be left
            sort=size         | there is no field
            """)
    void whatCannotBeDoneIsRefused(String step, String cause) {
        assertThatThrownBy(() -> apply(read("((a,b),(c,d))"), step))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNoteListsTheCladesThatANewRootSplits() {
        Tree<String> rooted = apply(read("(((a,b)Inner,c)90:Outer,(d,e)Other,f)All"), "reroot=a");
        assertThat(write(rooted)).isEqualTo("(a,(b,(c,((d,e)Other,f)90)))All");
        assertThat(notes).singleElement().asString().endsWith("left out: 'Outer', 'Inner'");
    }

    @Test
    void outsideAPhylogenyNamesStayWithTheirNodesWithANote() {
        Tree<String> tree = read("((a,b)Inner,c)All").withProperty(Attribute.GENRE, Genre.LISTING);
        assertThat(write(apply(tree, "reroot=a"))).isEqualTo("(a,(b,(c)All)Inner)");
        assertThat(notes).singleElement().asString().endsWith("no longer holds: 'All', 'Inner'");
    }

    private Tree<String> apply(Tree<String> tree, String step) {
        Reshaper<String> shape = Reshaper.of(tree, notes::add);
        String value = step.substring(step.indexOf('=') + 1);
        return (switch (step.substring(0, step.indexOf('='))) {
                    case "reroot" -> shape.reroot(value, "new");
                    case "midpoint" -> shape.rerootAtMidpoint("new");
                    case "subtree" -> shape.subtree(value);
                    case "keep" -> shape.keep(value);
                    case "drop" -> shape.drop(value);
                    case "contract" -> shape.contract(value);
                    case "sort" -> shape.sort(value);
                    default -> shape.fold(value);
                })
                .tree();
    }

    @Test
    void theCallersOwnNodesAndColumnsComeAlongAndFunctionsDoWhatSelectorsDo() {
        Attribute<Integer> own = Attribute.named("own");
        Tree<Integer> tree = Trees.of(1, (Integer n) -> n < 8 ? List.of(2 * n, 2 * n + 1) : List.<Integer>of())
                .label(n -> "n" + n)
                .size(n -> new Size(n, 1))
                .build();
        Tree<Integer> shaped = Reshaper.of(
                        tree.with(own, tree::node).with(Attribute.DIRECTION, node -> node == 0 ? Direction.UP : null))
                .reroot(n -> n == 3, 0)
                .keep(n -> n == 2 || n == 7)
                .drop(n -> n == 9)
                .contract(n -> n == 5)
                .sort(Comparator.<Integer>reverseOrder())
                .fold(n -> n == 7)
                .tree();
        assertThat(shaped.nodes()).containsExactly(0, 3, 7, 1, 2, 11, 10, 4, 8);
        assertThat(IntStream.range(1, shaped.size()))
                .allMatch(node ->
                        shaped.get(own, node).equals(shaped.node(node)) && shaped.width(node) == shaped.node(node));
        assertThat(shaped.get(Attribute.DIRECTION, 0)).isEqualTo(Direction.UP);
        assertThat(shaped.indexOf(4)).isEqualTo(7);
    }

    @Test
    void aRootWhoseLabelOnlyBeginsLikeMrcaIsRefusedAsAnyRoot() {
        Tree<String> tree = read("(a,b)").with(Attribute.LABEL, node -> node == 0 ? "mrca(" : null);
        assertThatThrownBy(() -> Reshaper.of(tree).reroot("mrca(", "new"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spans the root");
    }

    @Test
    void aFoldKnowsItsLeavesAndHowFarTheyReachEvenThroughEarlierFolds() {
        Tree<String> tree = Reshaper.of(read("(a~1,((b~1,c~5)~1,d~2)~1)"))
                .fold(Map.of("mrca(b,c)", "Named"))
                .tree();
        assertThat(write(tree)).isEqualTo("(a~1,(Named~1,d~2)~1)");
        Tree<String> again = Reshaper.of(tree).foldAtDepth(1).tree();
        assertThat(again.get(Attribute.FOLD, 2)).isEqualTo(new Fold(List.of("b", "c", "d"), 6));
        assertThat(IntStream.range(0, 3).mapToObj(node -> again.get(Attribute.FOLDED, node)))
                .containsExactly(null, null, 4);
    }

    @Test
    void aFoldedPhraseKeepsOneChildWithAllItsWords() {
        Tree<String> parse = read("(((the)D,(tree)N)NP,(grows)V)S").withProperty(Attribute.GENRE, Genre.PARSE_TREE);
        Tree<String> folded = Reshaper.of(parse).foldAtDepth(1).tree();
        assertThat(write(folded)).isEqualTo("((the tree)NP,(grows)V)S");
        assertThat(IntStream.range(0, folded.size()).filter(node -> folded.get(Attribute.FOLD, node) != null))
                .containsExactly(2);
    }

    @Test
    void agesGoOnCountingFromALeafThatWasCutOff() {
        Reshaper<String> shape = Reshaper.of(read("(young~9,((a~1,b~2)inner~1,c~1)~3)"));
        assertThat(Ages.of(shape.drop("young").tree())).containsExactly(6, 5, 4, 3, 5);
        assertThat(Ages.of(shape.subtree("inner").drop("b").tree())).containsExactly(5, 4);
        assertThat(Ages.of(shape.fold("inner").tree())).containsExactly(9, 0, 6, 5, 5);
    }

    @Test
    void rearrangingRefusesArraysThatAreNoTree() {
        Tree<String> tree = read("(a,b)");
        int[] rows = {0, 1, 2};
        assertThatThrownBy(() -> tree.rearranged(new int[] {-1, -1, 0}, rows, rows, null))
                .hasMessageContaining("preorder");
        assertThatThrownBy(() -> tree.rearranged(new int[] {-1, 0, 0}, new int[] {-1, 1, 2}, rows, null))
                .hasMessageContaining("names no node");
        assertThatThrownBy(() -> tree.rearranged(new int[] {-1}, rows, rows, null))
                .hasMessageContaining("one length");
    }

    @Test
    @Tag("large")
    void aLadderOfAMillionNodesIsReshapedEveryWay() {
        TreeBuilder ladder = new TreeBuilder();
        for (int step = 0, fork = Tree.NONE; step < 500_000; step++) {
            fork = ladder.add(fork);
            ladder.setLength(fork, 1);
            ladder.setLength(ladder.add(fork, "t" + step), 1);
        }
        Tree<String> shaped = Reshaper.of(ladder.build())
                .reroot("t499990", "new")
                .rerootAtMidpoint("newer")
                .drop("label~5$")
                .contract("leaves<10")
                .sort("leaves")
                .fold("depth=200000")
                .tree();
        assertThat(shaped.maxDepth()).isEqualTo(200_000);
        assertThat(IntStream.range(0, shaped.size())
                        .filter(shaped::isLeaf)
                        .map(leaf -> shaped.get(Attribute.FOLD, leaf) == null
                                ? 1
                                : shaped.get(Attribute.FOLD, leaf).leaves().size())
                        .sum())
                .isEqualTo(450_000);
    }
}
