package dev.espalier.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.internal.Guesses;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The loader's handling of doubt, with readers that give whatever a test needs. */
class ReadingsTest {
    private static final Option<String> LABEL = Option.text("label", "Where the labels come from.");

    private record Scripted(String id, Match match, BiFunction<Options, Guesses, Tree<String>> result)
            implements TreeReader {
        @Override
        public Match recognize(String head) {
            return match;
        }

        @Override
        public Tree<String> read(Reader text, Options options, Consumer<String> notes) {
            return result.apply(options, Guesses.in(notes));
        }
    }

    private static Tree<String> star(String... labels) {
        TreeBuilder tree = new TreeBuilder();
        for (String label : labels) {
            tree.add(tree.size() == 0 ? Tree.NONE : 0, label);
        }
        return tree.build();
    }

    private static Loaded load(String name, TreeReader... readers) throws IOException {
        return new TreeLoader(List.of(readers))
                .load(new ByteArrayInputStream(new byte[] {'x'}), name, Options.DEFAULTS);
    }

    private static TreeReader failing(String id, Match match) {
        return new Scripted(id, match, (options, guesses) -> {
            throw new InputException("a fault in " + id);
        });
    }

    private static TreeReader giving(String id, Match match, String... labels) {
        return new Scripted(id, match, (options, guesses) -> star(labels));
    }

    @Test
    void labelsThatAreAllAlikeGiveWayToOthers() throws IOException {
        Loaded loaded = load("", new Scripted("doc", Match.CERTAIN, (options, guesses) -> {
            guesses.tookLabels(List.of(Options.of(LABEL, "scope"), Options.of(LABEL, "name")));
            return options.get(LABEL).equals("name") ? star("a", "b", "c") : star("jar", "jar", "jar");
        }));
        assertThat(loaded.tree().label(2)).isEqualTo("c");
        assertThat(loaded.notes())
                .containsExactly("took `label=name`, since otherwise 3 of its labels would say 'jar'");
    }

    @Test
    void aDoubtedGuessGivesWayToTheNextReader() throws IOException {
        Loaded loaded = load("", giving("first", Match.LIKELY, "a --> b"), giving("second", Match.LIKELY, "a", "b"));
        assertThat(loaded.format()).isEqualTo("second");
        assertThat(loaded.notes()).singleElement().asString().contains("did not read it as first", "'a --> b'");
    }

    @Test
    void theSameLabelsRaiseNoDoubtWhereTheFormatIsAFact() throws IOException {
        assertThat(load("x.first", giving("first", Match.POSSIBLE, "a --> b"), giving("second", Match.DISTINCTIVE, "a"))
                        .format())
                .isEqualTo("first");
    }

    @Test
    void aFaultyFileIsNotReadAsSomethingElseUnlessThatFitsBetter() throws IOException {
        assertThatThrownBy(() -> load("x.one", failing("one", Match.LIKELY), giving("two", Match.LIKELY, "a")))
                .hasMessage("a fault in one");
        assertThat(load("x.one", failing("one", Match.POSSIBLE), giving("two", Match.DISTINCTIVE, "a"))
                        .notes())
                .containsExactly("read it as two, though its name says one; for that give `from=one`");
    }

    @Test
    void aStumpOfALargerFileIsRefusedWithTheReadersAdvice() {
        assertThatThrownBy(() -> load("", new Scripted("doc", Match.CERTAIN, (options, guesses) -> {
                    guesses.leftOut(7, 8, "give `by-keys`");
                    return star("a");
                })))
                .hasMessage("as doc, only 1 of its 8 values would be used; give `by-keys`");
    }
}
