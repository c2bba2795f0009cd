package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Sketch;
import dev.espalier.model.Tree;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeLoaderTest {
    private static final TreeLoader ANY = new TreeLoader(List.of(new StubReader("any", Match.POSSIBLE)));

    private static Loaded load(TreeLoader loader, String name, Options options) throws IOException {
        return loader.load(new ByteArrayInputStream("text".getBytes(UTF_8)), name, options);
    }

    /** Only the second reader takes {@link TreeReader#TREE}. */
    private static TreeLoader pair(Match first, Match second) {
        return new TreeLoader(
                List.of(new StubReader("one", first), new StubReader("two", second, List.of(TreeReader.TREE))));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            LIKELY,   LIKELY,   '',       false, one
            POSSIBLE, LIKELY,   '',       false, two
            LIKELY,   POSSIBLE, a.b.TWOX, false, two
            LIKELY,   POSSIBLE, twox,     false, one
            POSSIBLE, NONE,     a.twox,   false, two
            LIKELY,   NONE,     a.twox,   false, one
            CERTAIN,  LIKELY,   a.twox,   true,  one
            CERTAIN,  CERTAIN,  a.twox,   false, two
            LIKELY,   POSSIBLE, '',       true,  two
            POSSIBLE, NONE,     '',       true,  one
            """)
    void contentNameAndFlagsTogetherChooseTheFormat(
            Match first, Match second, String name, boolean flagged, String chosen) throws IOException {
        Options options = flagged ? Options.of(TreeReader.TREE, 1) : Options.DEFAULTS;
        assertThat(load(pair(first, second), name, options).format()).isEqualTo(chosen);
    }

    @Test
    void aFormatIsNamedByItsIdOrItsEnding() throws IOException {
        TreeLoader loader = pair(Match.CERTAIN, Match.NONE);
        assertThat(load(loader, "", Options.of(TreeLoader.FROM, "Two")).format())
                .isEqualTo("two");
        assertThat(load(loader, "", Options.of(TreeLoader.FROM, "TWOX")).format())
                .isEqualTo("two");
        assertThatThrownBy(() -> load(loader, "", Options.of(TreeLoader.FROM, "twoo")))
                .hasMessageContainingAll("unknown format 'twoo'", "did you mean 'two'");
        assertThatThrownBy(() -> load(pair(Match.NONE, Match.NONE), "a.txt", Options.DEFAULTS))
                .hasMessageContaining("`from`, one of one, two");
    }

    @Test
    void anOptionOfAnotherReaderEarnsANote() throws IOException {
        Options options = Options.of(TreeReader.TREE, 2).with(TreeReader.MAX_NODES, 5);
        TreeLoader loader = pair(Match.CERTAIN, Match.NONE);
        assertThat(loader.options()).contains(TreeLoader.FROM, TreeReader.TREE);
        assertThat(load(loader, "", options).notes()).containsExactly("`tree` does not apply to one input");
        assertThat(load(loader, "", options.with(TreeLoader.FROM, "two")).notes())
                .isEmpty();
    }

    @Test
    void anOptionThatNoReaderDeclaresIsIgnoredWithANote(@TempDir Path folder) throws IOException {
        Options options = Options.of(Layout.DIRECTION, Direction.RIGHT).with(TreeLoader.UNCUT, true);
        String note = "`direction` is not an option of the loader or of any reader, and was ignored";
        assertThat(load(ANY, "", options).notes()).containsExactly(note);
        assertThat(ANY.load(folder, options).notes()).containsExactly(note);
    }

    @Test
    void aPackedFileIsKnownByTheNameWithin(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.twox.GZ"), StubReader.gzip("text".getBytes(UTF_8)));
        Loaded loaded = pair(Match.LIKELY, Match.LIKELY).load(file);
        assertThat(List.of(loaded.format(), loaded.tree().label(0))).containsExactly("two", "text");
    }

    @Test
    void aFileMayBeAsLargeAsTheLimit(@TempDir Path folder) throws IOException {
        Options oneMegabyte = Options.of(TreeLoader.MAX_SIZE, 1);
        Path file = Files.writeString(folder.resolve("a"), "x".repeat(1 << 20));
        assertThat(ANY.load(file, oneMegabyte).tree().size()).isOne();
        Files.writeString(file, "x".repeat((1 << 20) + 1));
        assertThatThrownBy(() -> ANY.load(file, oneMegabyte)).hasMessageContaining("larger than 1 MB");
    }

    private static Path orchard(Path folder) throws IOException {
        Path top = folder.resolve("top");
        for (String path : List.of("z/pear", "m/pear/seed", "a", "k", "c")) {
            Files.createDirectories(top.resolve(path));
        }
        return top;
    }

    @Test
    void aFolderIsReadInOrderAndUpToTheLimit(@TempDir Path folder) throws IOException {
        Path top = orchard(folder);
        Loaded loaded = ANY.load(top, Options.of(TreeReader.MAX_NODES, 9).with(TreeReader.TREE, 2));
        assertThat(loaded.tree().nodes())
                .containsExactly("0", "a", "c", "k", "m", "m/pear", "m/pear/seed", "z", "z/pear");
        assertThat(loaded.notes()).containsExactly("`tree` does not apply to a folder");
        assertThatThrownBy(() -> ANY.load(top, Options.of(TreeReader.MAX_NODES, 8)))
                .hasMessageContaining("`max-nodes`");
    }

    @Test
    void theRootIsChosenByIdThenLabelThenIndex(@TempDir Path folder) throws IOException {
        Path top = orchard(folder);
        Loaded byId = ANY.load(top, Options.of(TreeReader.ROOT, "z/pear"));
        assertThat(byId.tree().nodes()).containsExactly("z/pear");
        assertThat(byId.notes()).isEmpty();
        Loaded byLabel = ANY.load(top, Options.of(TreeReader.ROOT, "pear"));
        assertThat(byLabel.tree().nodes()).containsExactly("m/pear", "m/pear/seed");
        assertThat(byLabel.notes()).containsExactly("2 nodes fit 'pear'; the first is the root");
        assertThat(ANY.load(top, Options.of(TreeReader.ROOT, "0")).tree().size())
                .isEqualTo(9);
        assertThatThrownBy(() -> ANY.load(top, Options.of(TreeReader.ROOT, "plum")))
                .hasMessage("no node has the id or label 'plum'; give one such as 'top', or a test such as depth>2");
    }

    @Test
    void aPluginNeedsNoMoreThanItsIdAndItsWork(@TempDir Path folder) throws IOException {
        Renderer counter = new Renderer() {
            @Override
            public String id() {
                return "count";
            }

            @Override
            public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
                    throws IOException {
                out.write(drawing.tree().label(0).getBytes(UTF_8));
            }
        };
        Tree<String> tree = new StubReader("any", Match.NONE).parse("one");
        counter.render(new Sketch(Set.of(), Sketch::stairs).draw(tree), folder.resolve("out"));
        assertThat(folder.resolve("out")).hasContent("one");
        assertThat(counter.extensions()).containsExactly("count");
    }

    @Test
    void aFaultBeginsWithAsMuchOfItsPlaceAsIsKnown() {
        InputException placed = new InputException(3, 4, "wrong");
        assertThat(placed).hasMessage("3:4: wrong");
        assertThat(placed.column()).isEqualTo(4);
        assertThat(new InputException("wrong")).hasMessage("wrong");
    }
}
