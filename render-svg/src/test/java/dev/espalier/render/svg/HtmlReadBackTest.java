package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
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
import dev.espalier.verify.TreeKind;
import java.util.Map;
import java.util.Random;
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
        tree.set(tree.add(child, "ÿ leaf"), Attribute.DATA, Map.of("note", "a\tb\n\"c\" 木"));
        tree.add(root, "");
        tree.add(Tree.NONE, "other root");
        ViewerScene scene = new ViewerScene(Output.of(renderer(), Specimens.layered(tree.build())));
        assertThat(scene.parents).containsExactly(Tree.NONE, root, child, root, Tree.NONE);
        assertThat(scene.texts("captions")).containsExactly("root", "child", "ÿ leaf", "", "other root");
        assertThat(scene.texts("details")).containsExactly("", "id: n1\nlength: 0.3", "note: a\tb\n\"c\" 木", "", "");
    }

    @Test
    void aNodeTakesUnderFiftyBytesThoughItsNameAndLengthAreRandom() {
        Random random = new Random(1);
        Tree<String> tree = TreeKind.RANDOM
                .generate(10_000, 1)
                .with(Attribute.LABEL, node -> Long.toString(random.nextLong() >>> 1, 36))
                .withLengths(node -> random.nextInt(1_000_000) / 1e6);
        assertThat(Output.of(renderer(), Specimens.layered(tree)).bytes().length)
                .isLessThan(50 * tree.size());
    }

    @Test
    void aVastPictureIsWrittenInLongerStepsThatTheViewerCanCount() {
        Drawing<String> vast =
                new LayeredLayout().draw(Specimens.star("a", "b").withSizes(node -> new Size(1e15, 1e15)));
        ViewerScene scene = new ViewerScene(Output.of(renderer(), vast));
        assertThat(scene.number("steps") * scene.numbers("bounds")[2]).isBetween(0x1p46, 0x1p48 + 1);
    }

    @Test
    void theViewerIsToldTheInksAndSizesOfThePicture() {
        Options style = Options.of(Style.THEME, Theme.DARK).with(Style.FONT_SIZE, 9.0);
        ViewerScene scene = new ViewerScene(Output.of(renderer(), Specimens.layered(Specimens.star("a", "b")), style));
        Sheet sheet = scene.sheet();
        assertThat(scene.numbers("colors"))
                .containsExactly(
                        sheet.paper(),
                        sheet.onlyWriting("a").color(),
                        sheet.figures().get(0).pen().color());
        assertThat(scene.number("em")).isEqualTo(9);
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
        ViewerScene scene = new ViewerScene(Output.of(renderer(), Specimens.layered(tree)));
        assertThat(scene.texts("links")).containsExactly("x.html", "", "");
        assertThat(scene.texts("details")).containsExactly("", "</script>", "");
    }
}
