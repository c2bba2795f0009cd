package dev.espalier.picture.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Curve;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutermostNodesTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 12, 40})
    void everyFrameIsOnOneOfThePages(int nodes) throws IOException {
        Tree<String> tree = TreeKind.STAR.generate(nodes, 1).with(Attribute.LABEL, node -> "a card " + node);
        Options style = Options.of(Style.PAGES, true).with(Style.SHAPE, Shape.BOX);
        List<Picture> pages = Picture.of(new Typesetter(style)
                        .draw(new LayeredLayout(), tree, Options.of(Layout.DIRECTION, Direction.DOWN)))
                .pages();
        List<Integer> framed = new ArrayList<>();
        for (Picture page : pages) {
            page.paint(new Painter() {
                @Override
                public void stroke(int node, Curve curve, Pen pen) {}

                @Override
                public void fill(int node, Curve outline, int color) {
                    framed.add(node);
                }

                @Override
                public void text(int node, Text text) {}
            });
        }
        assertThat(framed)
                .filteredOn(node -> node != Painter.NO_NODE)
                .doesNotHaveDuplicates()
                .hasSize(nodes);
        assertThat(pages.size() == 1).isEqualTo(nodes < 40);
    }
}
