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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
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
            sum(sum(mass)), 3.5 3.5 2.5 - -
            sum(leaves),    3 2 1 1 1
            share(leaves),  1 0.666666666667 0.333333333333 0.333333333333 0.333333333333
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

    @ParameterizedTest
    @CsvSource(textBlock = """
            20 12 4 6 5,  sum(v),         20 12 4 6 5,         1
            20 NA 4 6 5,  sum(v),         20 10 4 6 5,         1
            20 12 4 6 5,  share(v),       1 0.6 0.2 0.3 0.25,  1
            20 12 4 6 5,  sum(own v),     47 22 4 6 5,         0
            20 9 4 6 5,   sum(v),         44 19 4 6 5,         0
            20 9 4 6 5,   sum(total v),   20 9 4 6 5,          0
            NA NA 4 6 10, share(v),       1 0.5 0.2 0.3 0.5,   0
            3 2 0 0 0,    sum(own v),     5 2 0 0 0,           0
            0 0 0 0 0,    share(v),       - - - - -,           0
            """)
    void totalsAreNotAddedUpAgainAndAGuessIsToldOnce(String values, String name, String sums, int guesses) {
        List<String> notes = new ArrayList<>();
        Fields<String> fields = Fields.of(withValues(values), notes::add);
        assertThat(List.of(column(fields, name), column(fields, name))).containsOnly(sums);
        assertThat(notes).hasSize(guesses).allMatch(note -> note.contains("'own v'"));
    }

    @Test
    void aListingsTotalsMayHaveBeenRounded() {
        Tree<String> listing = withValues("3.2 2.1 1.1 1.1 1.1").withProperty(Attribute.GENRE, Genre.LISTING);
        assertThat(column(Fields.of(listing), "sum(v)")).isEqualTo("3.2 2.1 1.1 1.1 1.1");
    }

    @Test
    void lengthsAreNeverTakenAsTotals() {
        assertThat(column(Fields.of(tree("r\n f|:=9\n  a|:=1\n  b|:=2")), "sum(length)"))
                .isEqualTo("12 12 1 2");
    }

    private static Tree<String> withValues(String values) {
        return tree("r|v=%s\n f|v=%s\n  a|v=%s\n  b|v=%s\n c|v=%s".formatted((Object[]) values.split(" ")));
    }

    @Test
    void summariesSayWhatTheFieldsDo() {
        assertThat(FIELDS.summaries())
                .isEqualTo(FIELDS.all().stream()
                        .map(field -> new Fields.Summary(field.name(), field.isNumeric(), field.count()))
                        .toList());
    }

    @Test
    @Tag("large")
    void aKeyForEachOfManyNodesIsSummarized() {
        TreeBuilder star = new TreeBuilder();
        star.add(Tree.NONE);
        for (int leaf = 0; leaf < 200_000; leaf++) {
            star.set(star.add(0), Attribute.DATA, Map.of("key" + leaf, "1"));
        }
        assertThat(Fields.of(star.build()).summaries())
                .hasSize(200_002)
                .startsWith(new Fields.Summary("key0", true, 1));
    }
}
