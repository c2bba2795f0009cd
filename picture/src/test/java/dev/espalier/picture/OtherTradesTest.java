package dev.espalier.picture;

import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parse trees and cross-links. */
class OtherTradesTest {
    @Test
    void wordsShareABaselineAndAFoldedPhraseHasARoofAsWideAsItsWords() {
        Tree<String> shape = TreeKind.COMPLETE.generate(12, 0);
        Tree<String> parse = shape.with(Attribute.LABEL, node -> shape.isLeaf(node) ? "word" : "X" + node)
                .with(Attribute.SHAPE, node -> Shape.TEXT)
                .withProperty(Attribute.GENRE, Genre.PARSE_TREE);
        Tree<String> folded = Reshaper.of(parse).fold("X2").tree();
        Painted painted = Painted.of(Specimens.layered(folded));
        List<Writing> words = painted.writings(Layer.LABELS).stream()
                .filter(line -> line.text().startsWith("word"))
                .toList();
        assertThat(words.stream().map(line -> line.start().y()).distinct()).hasSize(1);
        assertThat(words.get(0).text()).matches("word( word)+");
        Figure roof = painted.figure(Layer.EDGES, 3);
        assertThat(roof.isClosed()).isTrue();
        assertThat(roof.bounds().width()).isCloseTo(words.get(0).width(), within(1.0));
        assertThat(roof.bounds().center().x()).isCloseTo(words.get(0).at(0.5).x(), within(0.01));
        assertApart(painted.rooms(Layer.LABELS), painted.rooms(Layer.EDGES));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aCrossLinkIsDashedFromOutlineToOutlineAndEntersNoOtherBox(int seed) {
        Random random = new Random(seed);
        int[] sources = random.ints(40, 0, 40).toArray();
        IntPredicate linked = node -> node % 5 == 0 && sources[node] != node;
        Tree<String> tree = TreeKind.RANDOM
                .generate(40, seed)
                .with(Attribute.LABEL, node -> "box " + node)
                .with(Attribute.ID, node -> "id" + node)
                .with(Attribute.CROSS_LINKS, node -> linked.test(node) ? List.of("id" + sources[node]) : null);
        Painted painted = Painted.of(
                new Typesetter().draw(new LayeredLayout(), tree, Options.of(Layout.DIRECTION, Direction.DOWN)));
        assertThat(painted.figures(Layer.CROSS_LINKS))
                .zipSatisfy(IntStream.range(0, 40).filter(linked).boxed().toList(), (link, node) -> {
                    List<Point> course = link.samples();
                    assertThat(link.pen().dashes()).hasSize(2);
                    assertThat(painted.figure(Layer.NODES, sources[node]).distanceToFurthest(course.subList(0, 1)))
                            .isLessThan(2);
                    assertThat(painted.figure(Layer.NODES, node).distanceToFurthest(List.of(Iterables.getLast(course))))
                            .isLessThan(2);
                    assertApart(
                            IntStream.range(0, 40)
                                    .filter(other -> other != node && other != sources[node])
                                    .mapToObj(other -> painted.figure(Layer.NODES, other))
                                    .toList(),
                            List.of(link));
                });
    }

    @Test
    void aLinkToItselfIsALoopAndOneFromANodeThatIsGoneIsCounted() {
        Tree<String> tree = Specimens.star("a", "b")
                .with(Attribute.ID, node -> "id" + node)
                .with(Attribute.CROSS_LINKS, node -> node == 1 ? List.of("id1", "gone") : null);
        Painted painted = Painted.of(Specimens.layered(tree));
        assertThat(painted.figures(Layer.CROSS_LINKS)).singleElement().matches(Figure::isClosed);
        assertThat(painted.notes()).singleElement().asString().endsWith("cut off or folded: 1");
    }
}
