package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.io.TreeLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files hold one tree, as {@code convert} of a release wrote it in each notation. Never write them anew. */
class ReleasedTreesTest {
    private static final Path RELEASED = Run.PROJECT.resolve("app/src/test/resources/released");

    @ParameterizedTest
    @CsvSource({
        "0.2.0/converted.json, width",
        "0.2.0/converted.csv, width",
        "0.2.0/converted.newick, width",
        "0.2.0/converted.dot, width (data)"
    })
    void opensWithEveryNodeLengthAndFieldWhateverItsName(String name, String widthField) throws IOException {
        Path file = RELEASED.resolve(name);
        TreeLoader loader = TreeLoader.installed();

        for (Tree<String> tree : List.of(loader.load(file).tree(), loader.parse(Files.readString(file), note -> {}))) {
            assertThat(IntStream.range(0, tree.size()).map(tree::parent)).containsExactly(-1, 0, 1, 1, 0, 0, 5, 5);
            assertThat(IntStream.range(0, tree.size()).mapToObj(tree::label))
                    .containsExactly(
                            "hedge & \"row\"",
                            "roses, wild",
                            "dog rose",
                            "églantine 薔薇",
                            "haw:thorn",
                            "",
                            "sloe_berry",
                            "=SUM(1)");
            assertThat(IntStream.range(1, tree.size()).mapToObj(tree::length))
                    .containsExactly(1.5, 2.0, 0.25, 3.0, 0.0, 1e-7, 4.0);
            assertThat(values(tree, "site")).containsExactly("0 north", "1 north", "2 south");
            assertThat(values(tree, "planted")).containsExactly("1 1987", "4 2004");
            assertThat(values(tree, "note")).containsExactly("3 it's (very) [thorny]; a=b");
            assertThat(values(tree, widthField)).containsExactly("2 90");
        }
    }

    /** Returns each node that has a field, with its value. */
    private static List<String> values(Tree<String> tree, String name) {
        Field field = Fields.of(tree).get(name);
        return IntStream.range(0, tree.size())
                .filter(node -> field.text(node) != null)
                .mapToObj(node -> node + " " + field.text(node))
                .toList();
    }
}
