package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests tables that are joined to a tree, and the styles and field names that a file provides. */
class DataTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', ignoreLeadingAndTrailingWhitespace = true, textBlock = """
            name,mass~a,1~b,2                                       | name
            \uFEFFname;mass~a;1~b;2                                 | name
            `#name\tmass~a\t1~b\t2`                                 | name
            `# made by hand, twice, really~# name\tmass~a\t1~b\t2`  | name
            `# a remark~name,mass~a,1~b,2,`                         | name
            `mass~a\t1~b\t2`                                        | column 1
            "","mass"~"a",1~"b",2                                   | column 1
            Weights of 2024~name,mass~a,1~b,2                       | name
            Weights,~By us,~,~name,mass~a,1~b,2                     | name
            Weights, wet~name;mass~a;1~b;2                          | name
            [{"name": "a", "mass": 1}, {"name": "b", "mass": 2}]    | name
            {"rows": [{"name": "a", "mass": 1}, {"name": "b", "mass": 2}]} | name
            """)
    void headersAreFoundAsRealFilesWriteThem(String text, String key) throws IOException {
        DataTable table = table(text);
        assertThat(table.headers()).containsExactly(key, "mass");
        Tree<?> tree = table.joinTo(Reading.load("(b,a);").tree(), Options.DEFAULTS, note -> {});
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("-|{" + key + "=b, mass=2}|{" + key + "=a, mass=1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,mass             | has no rows
            '#only a remark'      | has no rows
            name,v,v~a,1,2        | two columns are called
            name,v~a,1~b,2,3      | 3: this row has more
            [{}]                  | holds no rows
            """)
    void aTableThatCannotBeReadRightIsRefused(String text, String cause) {
        assertThatThrownBy(() -> table(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void aDamagedTableIsReadOrGivesOurOwnError() throws IOException {
        String[] pieces = {"#", "~", "~", ",", "\t", "a", "b", "\"", "[", "{", "}", "]", ":", "1", " "};
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            try {
                String text = random.ints(round % 14, 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining());
                assertThat(table(text).headers()).isNotEmpty();
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1450);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Employee,Manager~Ann,~Bo,Ann                     | Employee | Bo
            Employee,Manager~Ann,~Bo,Ann                     | Manager  | Ann
            id,parent,name~1,,Ann~2,1,Bo                     | name     | Bo
            {"title": "Ann", "children": [{"title": "Bo"}]}  | title    | Bo
            (a,(b,c)97);                                     | label    | a
            """)
    void aFilesOwnNamesForItsColumnsAreFields(String text, String field, String second) {
        assertThat(dev.espalier.model.data.Fields.of(
                                Reading.load(text.replace('~', '\n')).tree())
                        .get(field)
                        .text(1))
                .isEqualTo(second);
    }

    @Test
    void dotBringsItsLinksTooltipsWidthsAndDashes() {
        Tree<?> tree = Reading.load("""
                digraph { a [URL="\\N.html", tooltip="at \\N", style="bold,dotted"]; b [href=x, penwidth=1e9]
                  a -> b [style=dashed, penwidth=0]; a -> c }
                """).tree();
        assertThat(Reading.column(tree, Attribute.LINK)).isEqualTo("a.html|x|-");
        assertThat(Reading.column(tree, Attribute.TOOLTIP)).isEqualTo("at a|-|-");
        assertThat(IntStream.range(0, 3).mapToObj(node -> tree.get(Attribute.OUTLINE, node)))
                .containsExactly(new Line(2, Line.Dash.DOTTED), new Line(100, Line.Dash.SOLID), null);
        assertThat(IntStream.range(0, 3).mapToObj(node -> tree.get(Attribute.EDGE_LINE, node)))
                .containsExactly(null, new Line(0, Line.Dash.DASHED), null);
    }

    @Test
    void theUsersOwnDotAttributesAreDataAndAnEdgesGoToItsChild() {
        Tree<?> tree = Reading.load(
                        "digraph { node [Team=x, fontname=Arial]; b [cost=2, Shape=box]; a -> b [weight=3, cost=9, pos=\"1,2\"] }")
                .tree();
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("{Team=x}|{Team=x, cost=2, weight=3}");
    }

    @Test
    void dotAttributesThatPileUpStopAtAHundredWithANote() {
        Loaded loaded = Reading.load(IntStream.range(0, 200)
                .mapToObj(i -> "a[k" + i + "];")
                .collect(Collectors.joining("", "digraph{", "a[label=b]}")));
        assertThat(loaded.tree().get(Attribute.DATA, 0)).hasSize(100);
        assertThat(loaded.tree().label(0)).isEqualTo("b");
        assertThat(loaded.notes()).singleElement().asString().contains("more than 100 attributes");
    }

    @Test
    void markdownAndMindMapsBringTheirLinks() {
        Tree<?> markdown = Reading.load("# [![badge](b.svg)](ci) *[Top](top.md)*\n\n- [a](a.md) [b](b.md)\n- c\n")
                .tree();
        assertThat(Reading.column(markdown, Attribute.LINK)).isEqualTo("top.md|a.md|-");
        assertThat(Reading.column(
                        Reading.load("<map><node TEXT='a' LINK='x.html'/></map>")
                                .tree(),
                        Attribute.LINK))
                .isEqualTo("x.html");
    }

    @Test
    void onlyAnOptionThatNoReaderDeclaresGetsANote() throws IOException {
        Path file = Files.writeString(folder.resolve("table"), "name,mass\na,1\n");
        Options options = Options.of(ReadOptions.SHEET, "1").with(Layout.DIRECTION, Direction.RIGHT);
        List<String> notes = new ArrayList<>();
        assertThat(TreeLoader.installed().loadTable(file, options, notes::add).headers())
                .containsExactly("name", "mass");
        assertThat(notes)
                .containsExactly("`direction` is not an option of the loader or of any reader, and was ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;mass~a;1,5~b;#DIV/0!            | 1.5   |
            name;mass~a;1.200,5~b;NaN            | 1200.5 |
            name;mass~a;1,234~b;2,500            | 1234  | took the comma in '1,234' under 'mass' to part thousands
            Weights, wet~name;mass~a;1,5~b;2,5   | 1.5   | left out 1 row above the table
            """)
    void numbersAreReadAsInATreeAndWithItsNotes(String text, double mass, String note) throws IOException {
        Path file = Files.writeString(folder.resolve("table"), text.replace('~', '\n'));
        List<String> notes = new ArrayList<>();
        Tree<?> tree = TreeLoader.installed()
                .loadTable(file, Options.DEFAULTS, notes::add)
                .joinTo(Reading.load("(a,b);").tree(), Options.DEFAULTS, notes::add);
        assertThat(dev.espalier.model.data.Fields.of(tree)
                        .get("mass")
                        .requireNumbers()
                        .number(1))
                .isEqualTo(mass);
        assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(each -> each.startsWith(note));
    }

    @Test
    void aLoneHeaderOverWordsIsToldFromATitle() throws IOException {
        assertThat(table("diet~a,fruit~b,leaves").headers()).containsExactly("column 1", "diet");
        assertThat(table("Diets~name,diet~b,leaves").headers()).containsExactly("name", "diet");
    }

    private DataTable table(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("table"), text.replace('~', '\n'));
        return TreeLoader.installed().loadTable(file, Options.DEFAULTS, note -> {});
    }

    @Test
    void aPluginThatIsOnlyHopefulGetsTheTablesWithItsEnding() throws IOException {
        TreeReader hopeful = new TreeReader() {
            @Override
            public String id() {
                return "ledger";
            }

            @Override
            public List<String> extensions() {
                return List.of("ledger");
            }

            @Override
            public Match recognize(String head) {
                return Match.POSSIBLE;
            }

            @Override
            public Tree<String> read(Reader text, Options options, Consumer<String> notes) {
                throw new InputException("a ledger holds no tree");
            }

            @Override
            public boolean readsTables() {
                return true;
            }

            @Override
            public DataTable readTable(Reader text, Options options) {
                return new DataTable(List.of("entry"), List.of(List.of("a")));
            }
        };
        TreeLoader loader = new TreeLoader(List.of(new CsvReader(), hopeful));
        Path own = Files.writeString(folder.resolve("accounts.ledger"), "name\na\n");
        Path other = Files.writeString(folder.resolve("accounts.txt"), "name\na\n");
        assertThat(loader.loadTable(own, Options.DEFAULTS, note -> {}).headers())
                .containsExactly("entry");
        assertThat(loader.loadTable(other, Options.DEFAULTS, note -> {}).headers())
                .containsExactly("name");
    }
}
