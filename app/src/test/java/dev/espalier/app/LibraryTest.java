package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import dev.espalier.layout.boxes.BoxLayout;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Gaps;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InLayer;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shared;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeAdapter;
import dev.espalier.model.Trees;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.render.print.Java2D;
import dev.espalier.render.print.PngRenderer;
import dev.espalier.render.svg.SvgRenderer;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What programs need beyond a plain layout: shared nodes, gaps of their own, fitting, blending and Java2D. */
class LibraryTest {
    private static final Map<String, List<String>> DIAMOND =
            Map.of("app", List.of("web", "db"), "web", List.of("log"), "db", List.of("log"), "log", List.of("io"));

    private static TreeAdapter<String> adapt(Map<String, List<String>> graph) {
        return Trees.of("app", name -> graph.getOrDefault(name, List.<String>of()))
                .label(name -> name);
    }

    @Test
    void aSharedNodeIsRepeatedOrMarked() {
        Tree<String> repeated = adapt(DIAMOND).shared(Shared.REPEAT).build();
        assertThat(repeated.nodes()).containsExactly("app", "web", "log", "io", "db", "log", "io");
        assertThat(IntStream.range(0, 7).map(repeated::parent)).containsExactly(-1, 0, 1, 2, 0, 4, 5);
        Picture marked = Picture.of(new Typesetter()
                .draw(new LayeredLayout(), adapt(DIAMOND).shared(Shared.MARK).build()));
        assertThat(IntStream.range(0, marked.tree().size()).mapToObj(marked::caption))
                .containsExactly("app", "web", "log", "io", "db", "log (*)");
    }

    @Test
    void aCycleCanBeMarkedButNotRepeatedAndAnExplosionIsRefused() {
        Map<String, List<String>> cycle = Map.of("app", List.of("web"), "web", List.of("app"));
        assertThat(adapt(cycle).shared(Shared.MARK).build().size()).isEqualTo(3);
        assertThatThrownBy(adapt(cycle).shared(Shared.REPEAT)::build).hasMessageContaining("cycle");
        TreeAdapter<Integer> doubling = Trees.of(0, n -> n < 100 ? List.of(n + 1, n + 1) : List.<Integer>of());
        assertThatThrownBy(doubling::build).hasMessageContaining("reached twice");
        assertThatThrownBy(doubling.shared(Shared.REPEAT)::build).hasMessageContaining("more than 5000000 nodes");
    }

    @Test
    void plainObjectsAreFoundInAnyOrderAndALateRepeatIsCaught() {
        List<Object> leaves =
                Stream.generate(Object::new).limit(20_000).collect(Collectors.toCollection(ArrayList::new));
        Object root = new Object();
        TreeAdapter<Object> star = Trees.of(root, node -> node == root ? leaves : List.of());
        Tree<Object> tree = star.build();
        assertThat(new Random(1).ints(5000, 0, leaves.size())).allMatch(i -> tree.indexOf(leaves.get(i)) == i + 1);
        assertThat(tree.indexOf(new Object())).isEqualTo(Tree.NONE);
        leaves.add(leaves.get(7));
        assertThatThrownBy(star::build).hasMessageContaining("reached twice");
    }

    @Test
    void ownGapsKeepEveryGuaranteeThatIsLeft() {
        for (Layout layout : List.of(new LayeredLayout(), new BoxLayout())) {
            for (TreeKind kind : TreeKind.values()) {
                for (EdgeStyle edges : EdgeStyle.values()) {
                    Tree<String> sized = TestTrees.withRandomSizes(kind.generate(80, 1), 2);
                    Tree<String> tree = Gaps.aboveEach(
                            Gaps.between(sized, (a, b) -> 1 + Math.floorMod((a + b).hashCode(), 40)),
                            node -> 1 + Math.floorMod(node.hashCode() * 7, 60));
                    Options options =
                            Options.of(Layout.EDGES, edges).with(Layout.IN_LAYER, InLayer.values()[edges.ordinal()]);
                    assertThat(LayoutContract.assertGuarantees(layout, tree, options)
                                    .guarantees())
                            .contains(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.CENTERED);
                    LayoutContract.assertGuarantees(layout, sized, options.with(Layout.COUSIN_GAP, 33.0));
                }
            }
        }
    }

    @Test
    void cousinsLevelsAndLayersAreSpacedAsAsked() {
        Tree<String> tree = Gaps.aboveLevels(
                TreeKind.COMPLETE.generate(7, 0).withSizes(node -> new Size(0, node == 1 ? 8 : 0)),
                depth -> 100 * depth);
        Drawing<String> drawing = new LayeredLayout()
                .draw(
                        tree,
                        Options.of(Layout.GAP, 2.0).with(Layout.COUSIN_GAP, 6.0).with(Layout.IN_LAYER, InLayer.FAR));
        assertThat(IntStream.of(2, 3, 5, 6).mapToObj(drawing::xAt)).containsExactly(-5.0, -3.0, 3.0, 5.0);
        assertThat(IntStream.of(1, 4, 2).mapToObj(drawing::yAt)).containsExactly(104.0, 108.0, 308.0);
        assertThat(new RadialLayout().draw(tree).warnings())
                .singleElement()
                .asString()
                .contains("own gaps");
    }

    @Test
    void aStretchedDrawingFillsItsBoxWithItsEdgesAttached() {
        Drawing<String> drawing = new LayeredLayout()
                .draw(
                        TestTrees.withRandomSizes(TreeKind.RANDOM.generate(30, 1), 1),
                        Options.of(Layout.DIRECTION, Direction.LEFT))
                .stretchedTo(new Box(10, 20, 3000, 700));
        Box bounds = drawing.bounds();
        assertThat(new double[] {bounds.left(), bounds.top(), bounds.width(), bounds.height()})
                .containsExactly(new double[] {10, 20, 3000, 700}, within(1e-6));
        assertThat(Verifier.check(drawing)).singleElement().matches(Verdict::holds);
    }

    @Test
    void aBlendMovesSharedNodesAndDrawsFoldedOnesIntoTheirAncestor() {
        Tree<String> whole = adapt(DIAMOND)
                .shared(Shared.MARK)
                .size(node -> new Size(40, 20))
                .build();
        Drawing<String> open = new LayeredLayout().draw(whole);
        Drawing<String> folded = new LayeredLayout().draw(whole.foldedBelow(1), Options.of(Layout.GAP, 50.0));
        for (Drawing<String> frame : List.of(Drawing.blend(open, folded, 0.25), Drawing.blend(folded, open, 0.75))) {
            assertThat(frame.box("db").left())
                    .isCloseTo(
                            0.75 * open.box("db").left()
                                    + 0.25 * folded.box("db").left(),
                            within(1e-9));
            assertThat(frame.box("io").top())
                    .isCloseTo(
                            0.75 * open.box("io").top()
                                    + 0.25 * folded.box("web").top(),
                            within(1e-9));
            assertThat(Verifier.check(frame)).singleElement().matches(Verdict::holds);
        }
        assertThat(new SvgRenderer().renderToString(Drawing.blend(open, folded, 0.9), note -> {}))
                .contains(">web<")
                .doesNotContain(">io<");
    }

    @Test
    void aPictureIsPaintedInABoxAndTellsTheNodeUnderAPoint() {
        Picture picture = Picture.of(new Typesetter()
                .draw(
                        new BoxLayout(),
                        adapt(DIAMOND)
                                .shared(Shared.MARK)
                                .attribute(Attribute.FILL, name -> name.equals("db") ? "#ff0000" : null)
                                .build()));
        BufferedImage image = new BufferedImage(900, 600, BufferedImage.TYPE_INT_RGB);
        Transform fit = Transform.fitting(picture.bounds(), new Box(0, 0, 900, 600));
        new Java2D().paint(picture, image.createGraphics(), fit);
        Point pixel =
                fit.apply(picture.boxAt(4).center().toward(0, picture.boxAt(4).width() / 2 - 3));
        assertThat(image.getRGB((int) pixel.x(), (int) pixel.y())).isEqualTo(0xffff0000);
        assertThat(picture.nodeAt(fit.inverse().apply(pixel))).isEqualTo(4);
        assertThat(picture.nodeAt(fit.inverse().apply(new Point(0, 0)))).isEqualTo(Tree.NONE);
    }

    @Test
    void textGoesInAndOutWithItsNotes() {
        List<String> notes = new ArrayList<>();
        Tree<String> tree = TreeLoader.installed().parse("(é:1,b:-2);(c,d);", notes::add);
        Drawing<String> drawing = new Typesetter().draw(new DendrogramLayout(), tree);
        assertThat(new SvgRenderer().renderToString(drawing, notes::add)).contains(">é<");
        assertThat(String.join(" ", notes)).contains("2 trees", "negative");
        assertThat(Stream.of("b", "x").map(name -> tree.find(name).map(tree::indexOf)))
                .containsExactly(Optional.of(2), Optional.empty());
        assertThatThrownBy(() -> new PngRenderer().renderToString(drawing, notes::add))
                .hasMessageContaining("not text");
    }
}
