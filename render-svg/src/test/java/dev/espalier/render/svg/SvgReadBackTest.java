package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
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
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.HaloContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.SameAsPictureContract;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.ThemeContract;
import dev.espalier.verify.TreeKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class SvgReadBackTest implements GeometryContract, LabelContract, ThemeContract, HaloContract, SameAsPictureContract {
    @Override
    public Renderer renderer() {
        return new SvgRenderer();
    }

    @Override
    public Sheet read(Output output) {
        return SvgReader.read(output);
    }

    @Test
    void eachLineIsReadFromItsOwnEnd() {
        assertSameAsPicture(Specimens.twoDirections(), Options.DEFAULTS);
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

    @Test
    void everyMarkOfANodeCarriesItsIndex() {
        Drawing<String> drawing = Specimens.dressed().get(1).getPayload();

        List<Element> elements = SvgReader.elements(Output.of(renderer(), drawing));
        for (int node = 0; node < drawing.tree().size(); node++) {
            String index = "" + node;
            List<String> marks = elements.stream()
                    .filter(element -> element.getAttribute("data-node").equals(index))
                    .map(element -> element.getTagName().equals("text")
                            ? element.getTextContent()
                            : element.getAttribute("class").split(" ")[0])
                    .toList();
            List<String> wanted = new ArrayList<>(node == 0 ? List.of("node") : List.of("edge", "node"));
            if (drawing.tree().isLeaf(node)) {
                wanted.addAll(List.of("Taxon " + node, "cell", "cell", "k" + node % 3));
            }
            assertThat(marks).isEqualTo(wanted);
        }
        assertThat(classes(drawing)).containsSubsequence("shades", "edges", "tracks", "legend");
    }

    @Test
    void aLinkGoesRoundShapeAndLabelAndATooltipIsATitle() {
        Tree<String> tree = Specimens.star("root", "a\"<b>", "javascript:x")
                .with(Attribute.LINK, node -> node == 0 ? null : node == 1 ? "a?b=1&c=\"" : "javascript:x")
                .with(Attribute.TOOLTIP, node -> node == 2 ? null : "</title>" + node);
        List<Element> elements = SvgReader.elements(Output.of(renderer(), Specimens.layered(tree)));
        assertThat(elements)
                .filteredOn(element -> element.getTagName().equals("a"))
                .extracting(
                        link -> link.getAttribute("href"),
                        link -> link.getFirstChild().getTextContent(),
                        link -> link.getLastChild().getNodeName())
                .containsExactly(tuple("a?b=1&c=%22", "</title>1", "rect"), tuple("a?b=1&c=%22", "</title>1", "text"));
        assertThat(elements)
                .filteredOn(element -> element.getTextContent().equals("</title>0")
                        && element.getTagName().equals("title"))
                .extracting(title -> ((Element) title.getNextSibling()).getAttribute("data-node"))
                .containsExactly("0", "0");
    }
}
