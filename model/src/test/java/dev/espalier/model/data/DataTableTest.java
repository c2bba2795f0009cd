package dev.espalier.model.data;

import static dev.espalier.model.data.Outline.column;
import static dev.espalier.model.data.Outline.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class DataTableTest {
    private static final Tree<String> TREE = tree("""
            root
             Homo_sapiens|host=own
             Café
             Pan|#=n3
             Mus
            """);

    private final List<String> notes = new ArrayList<>();

    @Test
    void rowsFindTheirNodesByLabelOrIdInTheColumnThatMatchesMost() {
        Fields<String> fields = join(
                TREE,
                Options.DEFAULTS,
                "group,name,mass",
                "root,Homo sapiens,70",
                "root,Cafe\u0301",
                "root,n3,50",
                "root,Mus,1",
                "root,Mus,1");
        assertThat(column(fields, "mass")).isEqualTo("- 70 - 50 1");
        assertThat(column(fields, "group")).isEqualTo("- root root root root");
        assertThat(notes).isEmpty();
    }

    @Test
    void whatIsLeftOverIsCountedAndTheTreesOwnValuesStay() {
        Fields<String> fields =
                join(TREE, Options.DEFAULTS, "name,host", "Homo_sapiens,new", "Pan,new", "w,", "x,", "y,", "z,");
        assertThat(column(fields, "host")).isEqualTo("- own - new -");
        assertThat(notes)
                .containsExactly(
                        "rows that name no node: 4, such as 'w', 'x', 'y'",
                        "leaves without a row: 2, namely 'Café', 'Mus'",
                        "columns that the tree has too, whose own values stay: 1, namely 'host'");
    }

    @Test
    void theKeyAndThePartOfTheLabelMayBeGiven() {
        assertThat(column(join(TREE, Options.of(DataTable.KEY, "B"), "a,b", "Pan,Mus", "Mus,x"), "a"))
                .isEqualTo("- - - - Pan");
        assertThat(column(join(TREE, Options.of(DataTable.MATCH, "_(.*)"), "a,b", "sapiens,1", "n3,2"), "b"))
                .isEqualTo("- 1 - - -");
        assertThat(column(join(TREE, Options.of(DataTable.MATCH, "a."), "a,b", "an,1", "af,2"), "b"))
                .isEqualTo("- - 2 1 -");
    }

    @Test
    void withoutAWholeMatchThePartOfTheLabelThatMatchesMostIsTaken() {
        Tree<String> strains = tree("97\n flu/A_1/Peru\n flu/A_2/Peru\n flu/B_1/Chad\n");
        Fields<String> fields =
                join(strains, Options.DEFAULTS, "land,strain,age", "Peru,A_1,97", "Peru,A_2,2", "Chad,B_1,3");
        assertThat(column(fields, "age")).isEqualTo("- 97 2 3");
        assertThat(notes)
                .containsExactly("no whole label matches, so the column 'strain' was matched with part 2 of each label,"
                        + " split at '/'; `key` and `match` choose others");
        assertThat(column(join(strains, Options.of(DataTable.KEY, "land"), "land,n", "Peru,1", "Chad,2"), "n"))
                .isEqualTo("- 1 1 2");
        Tree<String> genes = tree("r\n Mus_musculus_x1\n Mus_spretus_x2\n");
        assertThat(column(join(genes, Options.DEFAULTS, "species,n", "Mus musculus,1", "Mus spretus,2"), "n"))
                .isEqualTo("- 1 2");
    }

    @Test
    void aPartThatMatchesByChanceIsNoKey() {
        Tree<String> samples = tree("r\n s_1\n s_2\n t_3\n u_4\n v_5\n");
        assertThatThrownBy(() -> join(samples, Options.DEFAULTS, "name,age", "x,1", "y,2", "v,3"))
                .hasMessageContaining("no row names a node");
    }

    @Test
    void aTableWithoutHeadersIsPointedOut() {
        join(TREE, Options.DEFAULTS, "Mus,1", "Pan,2");
        assertThat(notes).contains("the header 'Mus' names a leaf; if the table has no line of headers, add one");
    }

    @Test
    void notANumberAndErrorsAreMissingOnlyAmongNumbers() {
        Fields<String> fields = join(
                TREE, Options.DEFAULTS, "name,mass,pet", "Pan,NaN,Nan", "Mus,#DIV/0!,Rex", "Café,5%,None", "root,2,NA");
        assertThat(column(fields, "mass")).isEqualTo("2 - 5% - -");
        assertThat(fields.get("mass").requireNumbers().number(2)).isEqualTo(0.05);
        assertThat(column(fields, "pet")).isEqualTo("- - None Nan Rex");
    }

    @Test
    void anOptionForSomethingElseIsIgnoredWithANote() {
        Options options = Options.of(DataTable.KEY, "a").with(Layout.DIRECTION, Direction.RIGHT);
        assertThat(column(join(tree("Pan"), options, "a,b", "Pan,1"), "b")).isEqualTo("1");
        assertThat(notes).containsExactly("`direction` is not an option for joining a table, and was ignored");
    }

    @Test
    void whatCannotBeJoinedRightIsRefused() {
        assertRefused(
                () -> join(TREE, Options.DEFAULTS, "name,v", "x,1"),
                "no row names a node",
                "'name' has 'x'",
                "'Homo_sapiens'",
                "`match`");
        assertRefused(
                () -> join(TREE, Options.DEFAULTS, "name,v", "Mus,0", "Pan,1", "n3,2"),
                "rows 2 and 3",
                "Pan",
                "under 'v'");
        assertRefused(() -> join(TREE, Options.of(DataTable.KEY, "nam"), "name,v", "Pan,1"), "`key`", "did you mean");
        assertRefused(
                () -> join(TREE, Options.of(DataTable.MATCH, "(a"), "name,v", "Pan,1"),
                "character 3",
                "unclosed group");
        assertThatThrownBy(() -> join(TREE, Options.DEFAULTS, "name", "Pan,1"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aMatchThatWouldRunWithoutEndIsRefused() {
        Tree<String> tree = tree("a".repeat(40) + "!");
        assertRefused(
                () -> join(tree, Options.of(DataTable.MATCH, "^(.*a){20}$"), "name,v", "a,1"), "takes too many steps");
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private Fields<String> join(Tree<String> tree, Options options, String headers, String... rows) {
        DataTable table = new DataTable(
                List.of(headers.split(",")),
                Stream.of(rows).map(row -> List.of(row.split(","))).toList());
        return Fields.of(table.joinTo(tree, options, notes::add));
    }
}
