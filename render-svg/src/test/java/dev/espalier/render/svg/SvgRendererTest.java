package dev.espalier.render.svg;

import static dev.espalier.picture.readback.Specimens.star;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.Typesetter;
import dev.espalier.verify.TreeKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgRendererTest {
    private final List<String> notes = new ArrayList<>();

    @Test
    void eachLabelIsOneTextElementWithItsLinesAsSpans() throws Exception {
        Document svg = render(new Typesetter().draw(new LayeredLayout(), star("root", "two\nlines", "")));
        assertThat(texts(svg)).containsExactly("root", "twolines");
        assertThat(svg.getElementsByTagName("tspan").getLength()).isEqualTo(2);
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("root");
        assertThat(svg.getDocumentElement().getAttribute("width")).matches("\\d+");
    }

    @Test
    void markupAndControlCharactersStayText() throws Exception {
        Tree<String> tree = star("</title><script>x</script>", "a\0b\u001b\uD800 & ]]>")
                .with(Attribute.FILL, node -> "red\" onload=\"x");
        Document svg = render(new Typesetter().draw(new LayeredLayout(), tree));
        assertThat(texts(svg)).containsExactly("</title><script>x</script>", "a b \uFFFD & ]]>");
        NodeList all = svg.getElementsByTagName("*");
        assertThat(IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)))
                .noneMatch(element ->
                        element.hasAttribute("onload") || element.getTagName().equals("script"));
    }

    @Test
    void givenSizesAreKeptAndTheirLabelsStillShow() throws Exception {
        Drawing<String> drawing = new Typesetter()
                .draw(new LayeredLayout(), star("tiny box", "fits").withSizes(node -> new Size(3 + 60 * node, 20)));
        assertThat(drawing.boxAt(0).width()).isEqualTo(3);
        assertThat(texts(render(drawing))).containsExactly("tiny box", "fits");
    }

    @Test
    void labelsWithoutRoomAreCountedAndTheImportantOnesKept() throws Exception {
        Tree<String> tree = TreeKind.RANDOM.generate(4000, 1).with(Attribute.LABEL, node -> "node " + node);
        List<String> shown = texts(render(new LayeredLayout().draw(tree, Options.of(Layout.POINTS, true))));
        assertThat(shown).contains("node 0").hasSizeLessThan(4000);
        assertThat(notes).singleElement().asString().contains("left out " + (4000 - shown.size()) + " labels");
    }

    private Document render(Drawing<?> drawing) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SvgRenderer().render(drawing, Options.DEFAULTS, out, notes::add);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
    }

    private static List<String> texts(Document svg) {
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }
}
