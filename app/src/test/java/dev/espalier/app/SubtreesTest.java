package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.formats.NewickReader;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Tree;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verifier;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts within layouts, with every pair of the installed ones. */
class SubtreesTest {
    private static final List<Layout> LAYOUTS = new Services(List.of(), Terminal.silent()).layouts();
    private static final String OFFICE = "((a,b,(c,d)e)Sales,(f,g)Works,Clerk)Head;";

    private static Layout layout(String id) {
        return LAYOUTS.stream()
                .filter(layout -> layout.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Options anyOptions(Layout layout, Random random) {
        Options options = Options.of(Layout.DIRECTION, Direction.values()[random.nextInt(4)]);
        for (Option<?> option : layout.options()) {
            if (option.equals(Layout.EDGES)
                    || option.name().equals("stack")
                    || option.name().equals("columns")) {
                List<String> values = option.choices().isEmpty() ? List.of("1", "1", "3") : option.choices();
                options = options.withText(option, values.get(random.nextInt(values.size())));
            }
        }
        return options;
    }

    @ParameterizedTest
    @ValueSource(strings = {"boxes", "compact", "layered", "indented", "hv"})
    void nestedSubtreesInAnyDirectionNeitherCrossNorOverlap(String outer) {
        List<Layout> inner = Stream.of("boxes", "compact", "layered", "indented", "hv")
                .map(SubtreesTest::layout)
                .toList();
        for (int seed = 0; seed < Integer.getInteger("espalier.draw.rounds", 80); seed++) {
            Random random = new Random(new Random(seed).nextLong());
            Tree<String> tree = TestTrees.withRandomSizes(TreeKind.RANDOM.generate(5 + random.nextInt(60), seed), seed);
            for (int rule = 0; rule < 3; rule++) {
                Layout layout = inner.get(random.nextInt(inner.size()));
                tree = Subtrees.drawnBy(tree, node -> random.nextInt(5) == 0, layout, anyOptions(layout, random));
            }
            Options options = anyOptions(layout(outer), random).with(Layout.POINTS, seed % 4 == 0);
            options = seed % 7 == 0 ? options.with(Layout.DIRECTION, Direction.BOTH) : options;
            Drawing<String> drawing = layout(outer).draw(tree, options);
            assertThat(drawing.guarantees()).as("seed %s", seed).contains(Guarantee.PLANAR, Guarantee.NO_OVERLAP);
            assertThat(Verifier.check(drawing))
                    .as("seed %s", seed)
                    .filteredOn(verdict -> !verdict.holds())
                    .isEmpty();
        }
    }

    @Test
    void anElbowSlidesAlongItsBusToTheRootOfAList() {
        Tree<String> office = new NewickReader().parse(OFFICE).withSizes(node -> new Size(60, 20));
        Tree<String> chart = Subtrees.drawnBy(
                office, id -> office.depth(office.indexOf(id)) == 1, layout("indented"), Options.DEFAULTS);
        Drawing<String> drawing = layout("boxes").draw(chart, Options.of(Layout.EDGES, EdgeStyle.ELBOW));
        Box sales = drawing.boxAt(1);
        assertThat(drawing.edgeAt(1).pieceCount()).isEqualTo(3);
        assertThat(drawing.edgeAt(1).end()).isEqualTo(new Point(sales.center().x(), sales.top()));
        assertThat(drawing.boxAt(office.size() - 1).top()).isEqualTo(sales.top());
        assertThat(drawing.parts()).extracting(part -> part.tree().size()).containsExactly(4, 6, 3, 1);
    }

    @Test
    void rootsStayInLineWhereASubtreeRisesAboveItsOwn() {
        Tree<String> office = new NewickReader().parse(OFFICE);
        Tree<String> sized = office.withSizes(node -> new Size(60, office.depth(node) == 1 ? 20 : 20 + 10 * node));
        Tree<String> chart = Subtrees.with(
                sized, node -> office.depth(node) == 1, new Subtrees.Choice(layout("hv"), Options.DEFAULTS));
        Drawing<String> drawing = layout("boxes").draw(chart);
        assertThat(List.of("Works", "Clerk"))
                .allSatisfy(name -> assertThat(
                                drawing.box(office.find(name).orElseThrow()).top())
                        .isCloseTo(drawing.boxAt(1).top(), within(1e-9)));
    }

    @Test
    void aPathWhoseEveryNodeChangesTheLayoutNeedsNoDeepStack() {
        Tree<String> path = TreeKind.PATH.generate(10_000, 0);
        Tree<String> odd =
                Subtrees.with(path, node -> node % 2 == 1, new Subtrees.Choice(layout("boxes"), Options.DEFAULTS));
        assertThat(layout("layered").draw(odd).parts()).hasSize(2);
        Tree<String> nested =
                path.with(Subtrees.CHOICE, node -> new Subtrees.Choice(layout("boxes"), Options.DEFAULTS));
        assertThat(layout("layered").draw(nested).parts()).hasSize(path.size() + 1);
    }

    @Test
    void checkHoldsEachPartToItsOwnLayout() {
        assertThat(Run.of(OFFICE, "check", "-", "-l", "boxes", "--subtree", "depth=1 as indented")
                        .ok())
                .containsPattern("ok +planar +no two edges cross\n")
                .containsPattern("ok +own-rows .*, in each indented part")
                .containsPattern("ok +centered .*, in each boxes part");
    }

    @Test
    void aPartThatBreaksItsGuaranteeFailsTheWhole() {
        Layout boxes = layout("boxes");
        Layout boastful = new Layout() {
            @Override
            public String id() {
                return "boastful";
            }

            @Override
            public String summary() {
                return "Promises rows, and draws none.";
            }

            @Override
            public Set<Guarantee> guarantees(Options options) {
                return Set.of(Guarantee.DOWNWARD, Guarantee.OWN_ROWS);
            }

            @Override
            public void place(Tree<?> tree, Options options, Placement placement) {
                boxes.place(tree, options, placement);
            }
        };
        Tree<String> office = new NewickReader().parse(OFFICE);
        Tree<String> chart =
                Subtrees.drawnBy(office, office.find("Works").orElseThrow()::equals, boastful, Options.DEFAULTS);
        assertThat(Verifier.check(boxes.draw(chart)))
                .filteredOn(verdict -> !verdict.holds())
                .singleElement()
                .satisfies(verdict -> assertThat(verdict.detail()).contains("in the boastful part at 'Works'"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "boxes|Sales as lombardi|no edge from its parent can reach it",
                "boxes|Sales as layered direction=both|in both directions",
                "boxes|Sales as icicle|it has cells or no edges",
                "treemap|Sales as boxes|no subtree of it can have another layout",
                "boxes|Sales as boxs|did you mean 'boxes'",
                "boxes|Sales as boxes stak=2|at character 16 of",
                "boxes|Sales as boxes gap=\"2|expected NAME=VALUE",
                "boxes|Sales indented|between its two parts",
                "boxes|Salse as indented|Sales"
            })
    void aRuleThatCannotBeFollowedSaysWhy(String outer, String rule, String message) {
        Run run = Run.of(OFFICE, "draw", "-", "-l", outer, "--subtree", rule);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message);
    }
}
