package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Renderer;
import dev.espalier.render.readback.Figure;
import dev.espalier.render.readback.GeometryContract;
import dev.espalier.render.readback.HaloContract;
import dev.espalier.render.readback.LabelContract;
import dev.espalier.render.readback.Mark;
import dev.espalier.render.readback.Output;
import dev.espalier.render.readback.Sheet;
import dev.espalier.render.readback.Specimens;
import dev.espalier.render.readback.SvgReader;
import dev.espalier.render.readback.ThemeContract;
import dev.espalier.render.svg.style.Coloring;
import dev.espalier.render.svg.style.Style;
import dev.espalier.render.svg.style.Theme;
import dev.espalier.verify.TreeKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class SvgReadBackTest implements GeometryContract, LabelContract, ThemeContract, HaloContract {
    @Override
    public Renderer renderer() {
        return new SvgRenderer();
    }

    @Override
    public Sheet read(Output output) {
        return SvgReader.read(output);
    }

    @Test
    void isChosenByItsNameAndItsEnding() {
        assertThat(renderer().id()).isEqualTo("svg");
        assertThat(renderer().extensions()).containsExactly("svg");
    }

    @Test
    void aStyleSheetCanTellRootsLeavesAndFoldedNodesApart() {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, "root");
        int fork = tree.add(root, "fork");
        tree.add(fork, "leaf");
        tree.set(tree.add(fork, "folded"), Attribute.FOLDED, 3);
        assertThat(classes(Specimens.layered(tree.build())).stream()
                        .filter(name -> name.startsWith("node ") || name.equals("node"))
                        .distinct())
                .containsExactly("node root", "node", "node leaf", "node folded");
    }

    @Test
    void eachLayerIsAGroupAroundItsOwnMarks() {
        assertThat(classes(Specimens.wheel()).stream().distinct())
                .containsSubsequence("espalier", "background", "guides", "region", "guide", "edges", "edge", "nodes")
                .endsWith("edge-labels", "labels");
        assertThat(SvgReader.elements(Output.of(renderer(), Specimens.wheel())))
                .filteredOn(element -> element.getTagName().equals("g") && element.hasAttribute("class"))
                .allMatch(layer -> layer.getParentNode().getNodeName().equals("svg"));
    }

    @Test
    void aLargeTreeSharesPathsAndLosesNothing() {
        Tree<String> tree = TreeKind.COMPLETE.generate(20_001, 0).with(Attribute.LABEL, node -> "");
        Drawing<String> drawing = new LayeredLayout().draw(tree, Options.of(Layout.POINTS, true));
        Output output = Output.of(renderer(), drawing, Options.of(Style.COLOR, Coloring.BRANCH));
        List<Element> elements = SvgReader.elements(output);
        assertThat(elements.size()).isLessThan(tree.size() / 50);
        assertThat(elements).allMatch(element -> element.getAttribute("d").length() < 100_000);

        List<Figure> figures = read(output).figures();
        List<Figure> edges = figures.stream()
                .filter(figure -> figure.fill() == Mark.NO_COLOR)
                .toList();
        List<Figure> dots = figures.stream()
                .filter(figure -> figure.fill() != Mark.NO_COLOR)
                .toList();
        assertThat(List.of(dots.size(), edges.size())).containsExactly(tree.size(), tree.size() - 1);
        double usualWidth = sheet(new LayeredLayout().draw(Specimens.star(""), Options.of(Layout.POINTS, true)))
                .figures()
                .get(0)
                .bounds()
                .width();
        for (int node = 1; node < tree.size(); node += 97) {
            List<Point> ends = List.of(
                    dots.get(node).bounds().center(),
                    dots.get(tree.parent(node)).bounds().center());
            assertThat(edges.get(node - 1).distanceToFurthest(ends)).isLessThan(TOLERANCE);
            assertThat(dots.get(node).bounds().height()).isCloseTo(usualWidth, within(TOLERANCE));
        }
    }

    @Test
    void aFrameAmongSharedDotsOfItsColorsIsStillAnElement() {
        Tree<String> tree = TreeKind.COMPLETE
                .generate(20_001, 0)
                .with(Attribute.LABEL, node -> "")
                .with(Attribute.FOLDED, node -> node == 6 ? 1 : null)
                .with(Attribute.SHAPE, node -> node == 7 ? Shape.BOX : Shape.DOT);
        Options print = Options.of(Style.THEME, Theme.PRINT);
        assertThat(SvgReader.elements(Output.of(renderer(), Specimens.layered(tree), print)))
                .filteredOn(element -> element.getTagName().equals("rect"))
                .extracting(element -> element.getAttribute("class"))
                .containsExactly("background", "node");
    }

    private List<String> classes(Drawing<?> drawing) {
        return SvgReader.elements(Output.of(renderer(), drawing)).stream()
                .filter(element -> element.hasAttribute("class"))
                .map(element -> element.getAttribute("class"))
                .toList();
    }
}
