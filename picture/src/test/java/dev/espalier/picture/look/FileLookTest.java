package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.cards;
import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Stroke;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileLookTest {
    private static final Tree<String> TREE = tree("""
            root
             a color=red kind=x
             b !color=#-16776961 !name=Bee kind=x
             c fill=#0f0 kind=x
             d color=plaid fill=#00000080 kind=x
            """);

    @Test
    void theFilesColorsAndNamesShowWithoutBeingAskedFor() {
        Painted painted = dendrogram(Look.of(TREE));
        assertThat(IntStream.rangeClosed(1, 4)
                        .map(node -> painted.figure(Layer.NODES, node).fill()))
                .containsExactly(0xFF0000, 0x0000FF, 0x00FF00, 0x7F7F7F);
        assertThat(painted.words(Layer.LABELS)).containsExactly("root", "a", "Bee", "c", "d");
        assertThat(painted.rooms(Layer.LEGEND)).isEmpty();
    }

    @Test
    void aLookWinsOverTheFile() {
        Painted painted = dendrogram(Look.of(TREE.with(Attribute.EDGE_COLOR, node -> "red"))
                .colorBy("kind")
                .palette("teal")
                .text("{label}"));
        assertThat(painted.figures(Layer.NODES)).extracting(Figure::fill).containsOnly(0x008080);
        assertThat(painted.figures(Layer.EDGES)).allMatch(edge -> edge.pen().color() == 0x008080);
        assertThat(painted.words(Layer.LABELS)).contains("b");
    }

    @Test
    void linesHaveTheFilesWidthsAndDashes() {
        Tree<String> lined = TREE.with(Attribute.EDGE_LINE, node -> node == 1 ? new Line(3, Line.Dash.DASHED) : null)
                .with(Attribute.OUTLINE, node -> node == 1 ? new Line(1, Line.Dash.DOTTED) : null);
        Painted painted = cards(Look.of(lined));
        Stroke dashed = painted.figure(Layer.EDGES, 1).pen();
        Stroke dotted = painted.figure(Layer.NODES, 1).pen();
        assertThat(dashed.width())
                .isCloseTo(3 * painted.figure(Layer.EDGES, 2).pen().width(), within(1e-9));
        assertThat(dashed.dashes()).hasSize(2).allMatch(length -> length > 2 * dashed.width());
        assertThat(dotted.dashes().get(0)).isLessThan(dotted.width() / 2);
        assertThat(dotted.dashes().get(1)).isGreaterThan(2 * dotted.width());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://example.org/a b?c=%20#d | https://example.org/a%20b?c=%20#d
            MAILTO:a@example.org            | MAILTO:a@example.org
            ../é:x                          | ../%C3%A9:x
            javascript:alert(1)             |
            ' JavaScript:x'                 |
            'java\tscript:x'                |
            data:text/html,x                |
            file:///etc/passwd              |
            """)
    void onlyLinksThatRunNothingAreKept(String link, String kept) {
        Painted painted = cards(Look.of(TREE.with(Attribute.LINK, node -> node == 1 ? link : null)));
        assertThat(painted.picture().link(1)).isEqualTo(kept);
        assertThat(painted.notes()).hasSize(kept == null ? 1 : 0).allMatch(note -> note.contains("left out links"));
        assertThat(painted.picture().isInteractive()).isFalse();
    }

    @Test
    void aValueStaysOnePartOfAnAddressAndAMissingOneLeavesNoLink() {
        Picture picture = cards(Look.of(tree("root\n a q=x&y=1#z"))
                        .link("https://example.org/*?q={q}")
                        .tooltip("*{q}*"))
                .picture();
        assertThat(picture.link(1)).isEqualTo("https://example.org/*?q=x%26y%3D1%23z");
        assertThat(picture.tooltip(1)).isEqualTo("*x&y=1#z*");
        assertThat(Arrays.asList(picture.link(0), picture.tooltip(0))).containsOnlyNulls();
        assertThat(picture.isInteractive()).isTrue();
    }
}
