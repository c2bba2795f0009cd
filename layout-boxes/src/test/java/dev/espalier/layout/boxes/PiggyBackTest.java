package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PiggyBackTest {
    private static final Layout LAYOUT = new BoxLayout();
    private static final Options PIGGYBACK = Options.of(BoxLayout.METHOD, BoxLayout.Method.PIGGYBACK);

    @Test
    void boxesOfWholeUnitsStandWhereTheExactMethodPutsThem() {
        Tree<String> tree = TreeKind.STAR.generate(4, 0).withSizes(node -> new Size(20 + 20 * node, 10 + 10 * node));
        Drawing<String> drawing = LAYOUT.draw(tree, PIGGYBACK.withText(BoxLayout.UNIT, "10x10"));
        assertThat(boxes(drawing)).isEqualTo(boxes(LAYOUT.draw(tree, Options.DEFAULTS)));
    }

    @Test
    void theUnitIsANinthOfTheLargestBoxUnlessGiven() {
        Random random = new Random(3);
        Tree<String> tree = TreeKind.BUSHY
                .generate(60, 3)
                .withSizes(node -> node == 0
                        ? new Size(170, 240)
                        : new Size(node == 1 ? 0 : random.nextInt(170), random.nextInt(240)));
        assertThat(boxes(LAYOUT.draw(tree, PIGGYBACK)))
                .isEqualTo(boxes(LAYOUT.draw(tree, PIGGYBACK.withText(BoxLayout.UNIT, "20x30"))));
    }

    @Test
    void aLayoutWithoutLayersCannotBeRiddenOn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new BoxLayout(LAYOUT))
                .withMessageContaining("the boxes layout does not guarantee layers");
    }

    @Test
    void aLayoutThatMovesOnlyChildrenAsideIsRefusedByName() {
        Layout leaning = new Layout() {
            @Override
            public String id() {
                return "leaning";
            }

            @Override
            public String summary() {
                return "Each node right of the last.";
            }

            @Override
            public Set<Guarantee> guarantees(Options options) {
                return Set.of(Guarantee.LAYERED, Guarantee.CENTERED);
            }

            @Override
            public void place(Tree<?> tree, Options options, Placement placement) {
                IntStream.range(0, tree.size()).forEach(node -> placement.put(node, node, tree.depth(node)));
            }
        };
        assertThatThrownBy(() -> new BoxLayout(leaning).draw(TreeKind.PATH.generate(3, 0), PIGGYBACK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the leaning layout does not keep an only child below its parent");
    }

    private static List<Box> boxes(Drawing<?> drawing) {
        return IntStream.range(0, drawing.tree().size())
                .mapToObj(drawing::boxAt)
                .toList();
    }
}
