package dev.espalier.model.data;

import static dev.espalier.model.data.Outline.column;
import static dev.espalier.model.data.Outline.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
    private static final Tree<String> TREE = tree("""
            root|#=r|Kind=upper
             fork|:=0.1|mass=1
              a|:=0.2|mass=2.5|kind=x|when=2014-05-01
              b|:=1|mass=NA|kind=?
             c|:=2|mass=N/A|kind= |big=1e999
            """);
    private static final Fields<String> FIELDS = Fields.of(TREE);

    @ParameterizedTest
    @CsvSource(textBlock = """
            label,          root fork a b c
            id,             r - - - -
            length,         - 0.1 0.2 1 2
            DEPTH,          0 1 2 2 1
            distance,       0 0.1 0.3 1.1 2
            leaves,         3 2 1 1 1
            mass,           - 1 2.5 - -
            Sum(Mass),      3.5 3.5 2.5 - -
            sum(sum(mass)), 9.5 6 2.5 - -
            kind,           - - x - -
            Kind,           upper - - - -
            """)
    void eachNodeHasItsValueOrNone(String name, String values) {
        assertThat(column(FIELDS, name)).isEqualTo(values);
    }

    @Test
    void onlyFiniteDecimalsAreNumbers() {
        assertThat(FIELDS.all())
                .filteredOn(Field::isNumeric)
                .map(Field::name)
                .containsExactly("mass", "length", "depth", "distance", "leaves");
        assertThat(FIELDS.get("mass").number(2)).isEqualTo(2.5);
        assertThat(List.of(FIELDS.get("mass").number(3), FIELDS.get("length").number(0)))
                .containsOnly(Double.NaN);
        assertThat(FIELDS.get("mass").count()).isEqualTo(2);
        assertThat(FIELDS.get("support").isNumeric()).isFalse();
        assertThatThrownBy(() -> FIELDS.get("sum(when)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'2014-05-01', which is no number");
    }

    @Test
    void aTreeWithoutLengthsHasNoDistances() {
        assertThat(Fields.of(tree("a\n b")).all()).map(Field::name).containsExactly("label", "depth", "leaves");
    }

    @Test
    void anAddedFieldWinsAndThenTheFiles() {
        Fields<String> fields = Fields.of(tree("a|#=one|depth=deep\n b|#=three"));
        assertThat(column(fields, "depth")).isEqualTo("deep -");
        assertThat(column(fields.with("depth", String::length), "depth")).isEqualTo("3 5");
        assertThat(column(fields.with("x", id -> id.equals("one") ? 0.1f : Float.NaN), "x"))
                .isEqualTo("0.1 -");
        assertThat(column(fields.with("x", id -> id.equals("one") ? Side.LEFT : null), "x"))
                .isEqualTo("LEFT -");
        assertThat(column(fields.with("x", id -> id.equals("one") ? 1e300 : 1e20), "x"))
                .isEqualTo("1E+300 100000000000000000000");
    }

    @Test
    void theSourcesNamesForItsOwnColumnsAreFieldsToo() {
        TreeBuilder tree = new TreeBuilder();
        tree.set(tree.add(Tree.NONE, "Ann"), Attribute.ID, "7");
        tree.add(0, "Bo");
        tree.nameField("Employee", "label");
        tree.nameField("Boss", "parent");
        Fields<String> fields = Fields.of(tree.build());
        assertThat(List.of(column(fields, "employee"), column(fields, "Boss"))).containsExactly("Ann Bo", "- 7");
    }

    @Test
    void anUnknownFieldIsAnErrorThatListsTheKnownOnes() {
        assertThat(FIELDS.find("mas")).isEmpty();
        assertThatThrownBy(() -> FIELDS.get("mas"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("did you mean 'mass'? The fields are 'Kind', 'mass'", "'leaves'")
                .hasMessageNotContaining("more");
        Fields<String> many = Fields.of(
                tree(IntStream.range(0, 50).mapToObj(i -> "|f" + i + "=1").collect(Collectors.joining("", "a", ""))));
        assertThatThrownBy(() -> many.get("unheard of"))
                .hasMessageContaining("; the fields are")
                .hasMessageEndingWith("'f39' and 13 more");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            97,                    97
            95.2/100,              100
            /0.98,                 0.98
            100:g__Aus,            100
            Aus/100,               -
            Primates,              -
            x|posterior=0.9,       0.9
            80|bootstrap=70,       70
            x|label=word|pp1=0.5,  0.5
            """)
    void supportIsFoundHoweverItIsWrittenButNeverAtALeaf(String node, String support) {
        Tree<String> tree = tree(node + "\n " + node).withProperty(Attribute.GENRE, Genre.PHYLOGENY);
        assertThat(column(Fields.of(tree), "support")).isEqualTo(support + " -");
    }

    @Test
    void aNumberIsASupportOnlyInAPhylogeny() {
        assertThat(column(Fields.of(tree("2024\n a")), "support")).isEqualTo("- -");
    }
}
