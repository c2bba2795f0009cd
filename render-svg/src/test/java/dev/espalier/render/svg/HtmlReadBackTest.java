package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.SameAsPictureContract;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.ThemeContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlReadBackTest implements GeometryContract, LabelContract, ThemeContract, SameAsPictureContract {
    @Override
    public Renderer renderer() {
        return new HtmlRenderer();
    }

    @Override
    public Sheet read(Output output) {
        return new ViewerScene(output).sheet();
    }

    @Test
    void eachLineIsReadFromItsOwnEnd() {
        assertSameAsPicture(Specimens.twoDirections(), Options.DEFAULTS);
    }

    @Test
    void isChosenByItsNameAndEitherEnding() {
        assertThat(renderer().id()).isEqualTo("html");
        assertThat(renderer().extensions()).containsExactly("html", "htm");
    }

    @Test
    void eachNodeCarriesItsParentAndWhatTheSourceSaysOfIt() {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, "root");
        tree.set(root, Attribute.ID, "root");
        int child = tree.add(root, "child");
        tree.set(child, Attribute.ID, "n1");
        tree.setLength(child, 0.1 + 0.2);
        tree.set(tree.add(child, "leaf"), Attribute.DATA, Map.of("note", "a\tb\n\"c\" \uD800"));
        List<ViewerScene.Row> nodes =
                new ViewerScene(Output.of(renderer(), Specimens.layered(tree.build()))).rows("tree");
        assertThat(nodes).extracting(node -> node.integer(0)).containsExactly(Tree.NONE, root, child);
        assertThat(nodes)
                .extracting(node -> node.values().subList(3, node.values().size()))
                .containsExactly(
                        List.of("root"),
                        List.of("child", "id", "n1", "length", "0.3"),
                        List.of("leaf", "note", "a\tb\n\"c\" \uD800"));
    }

    @Test
    void theViewerIsToldTheInksAndSizesOfThePicture() {
        Options style = Options.of(Style.THEME, Theme.DARK).with(Style.FONT_SIZE, 9.0);
        ViewerScene scene = new ViewerScene(Output.of(renderer(), Specimens.layered(Specimens.star("a", "b")), style));
        Sheet sheet = scene.sheet();
        assertThat(scene.rows("colors").get(0).integer(1))
                .isEqualTo(sheet.onlyWriting("a").color());
        assertThat(scene.rows("colors").get(0).integer(2))
                .isEqualTo(sheet.figures().get(0).pen().color());
        assertThat(scene.rows("em").get(0).number(0)).isEqualTo(9);
        assertThat(scene.rows("labels").get(0).number(8))
                .isCloseTo(sheet.onlyWriting("a").width(), within(0.01));
    }

    @Test
    void thePageIsOneFileWhoseTitleStaysText() {
        String page = Output.of(renderer(), Specimens.wheel(), Options.of(Style.TITLE, "</title> & \"so\""))
                .text();
        assertThat(page)
                .contains("<title>&lt;/title&gt; &amp; &quot;so&quot;</title>", "function readScene")
                .doesNotContainPattern("(?m)^(import|export) | (src|href)=")
                .endsWith("</html>\n");
    }

    @Test
    void theViewerIsToldTheSafeLinksAndTheTooltips() {
        Tree<String> tree = Specimens.star("a", "b", "c")
                .with(Attribute.LINK, node -> node == 0 ? "x.html" : "javascript:x")
                .with(Attribute.TOOLTIP, node -> node == 1 ? "</script>" : null);
        assertThat(new ViewerScene(Output.of(renderer(), Specimens.layered(tree))).rows("anchors"))
                .extracting(ViewerScene.Row::values)
                .containsExactly(List.of(0.0, "x.html", ""), List.of(1.0, "", "</script>"));
    }
}
