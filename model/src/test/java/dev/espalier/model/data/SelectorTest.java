package dev.espalier.model.data;

import static dev.espalier.model.data.Outline.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.reshape.Reshaper;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorTest {
    private static final Fields<String> FIELDS = Fields.of(tree("""
            Root
             Homo_sapiens|mass=70|a<b=1
              x=1|#=n7|mass=5.0
              Smith, J.|mass=heavy
             Pan|mass=5
              twin
            twin
            """));

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pan                      | {4}
            n7                       | {2}
            Homo sapiens             | {1}
            x=1                      | {2}
            twin                     | {5, 6}
            3                        | {3}
            mrca(n7, Smith, J.)      | {1}
            MRCA(Pan,n7)             | {0}
            mrca(Pan)                | {4}
            '#2'                     | {2}
            mass=5                   | {2, 4}
            mass = heavy             | {3}
            mass!=5                  | {1, 3}
            mass<70                  | {2, 4}
            mass<=70                 | {1, 2, 4}
            mass>5                   | {1}
            mass>=5                  | {1, 2, 4}
            label~^[HP]              | {1, 4}
            a<b>0                    | {1}
            sum(own leaves)>5        | {0}
            """)
    void picksByNameByAncestorOrByTest(String selector, String nodes) {
        assertThat(FIELDS.select(selector, notes::add)).hasToString(nodes);
        assertThat(notes).isEmpty();
    }

    private static final Fields<String> FIRM = Fields.of(tree("""
            Oak|unit=Board|pay=9
             R & D|unit=R & D|pay=5|!color=red
              a & b|unit=R & D|pay=1|color=red
              D|unit=Lab (north|pay=3|R&D=2
             :inner|unit=Sales|pay=4
              Elm, Jr|unit=Sales|pay=2
              !Ash|unit=Sales
            """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *                                   | {0, 1, 2, 3, 4, 5, 6}
            :root                               | {0}
            :LEAF                               | {2, 3, 5, 6}
            !:leaf                              | {0, 1, 4}
            :inner                              | {4}
            !Ash                                | {6}
            !!Ash                               | {0, 1, 2, 3, 4, 5}
            R & D                               | {1}
            unit=R & D                          | {1, 2}
            unit!=R & D                         | {0, 3, 4, 5, 6}
            unit!=Q & D                         | {0, 1, 2, 3, 4, 5, 6}
            label~a & b                         | {2}
            !color=red                          | {1}
            !(color=red) & pay<3                | {5}
            R&D>1                               | {3}
            unit!=Sales & pay>3                 | {0, 1}
            unit=R & D & :leaf                  | {2}
            :leaf&!unit=R & D&pay>0             | {3, 5}
            pay>1 & pay<4                       | {3, 5}
            :leaf & unit=Lab (north             | {3}
            under(R & D)                        | {1, 2, 3}
            under(D, Elm, Jr)                   | {3, 5}
            !under(depth=1 & pay>4) & :leaf     | {5, 6}
            !(:leaf & pay>1) & depth=2          | {2, 6}
            mrca(unit=Sales & :leaf)            | {4}
            mrca(mrca(a & b,D), Elm, Jr)        | {0}
            under(mrca(a & b,D)) & !mrca(R & D) | {2, 3}
            outline=2.1                         | {5}
            """)
    void selectorsNestButNamesAndValuesStayWhole(String selector, String nodes) {
        assertThat(FIRM.select(selector, notes::add)).hasToString(nodes);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            unit=Q & D           ; 0; no node passes the test 'unit=Q & D'
            :leaf & :root        ; 0; no node passes the test ':leaf & :root'
            mrca(pay>99)         ; 0; no node passes the test 'pay>99'
            unit!=Sales & pai>3  ; 7; as one test, because at character 15
            label~Oak|D & pay>5  ; 1; as one regular expression
            """)
    void aDoubtfulOneGetsANote(String selector, int count, String note) {
        assertThat(FIRM.select(selector, notes::add).cardinality()).isEqualTo(count);
        assertThat(notes).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource({"!,''", "(,)", "under(,)", "mrca(,)", "*&,''", "sum(,)"})
    void anEndlessOneIsRefused(String before, String after) {
        String selector = before.repeat(20_000) + "mass" + after.repeat(20_000) + (before.equals("sum(") ? ">1" : "");
        assertThatThrownBy(() -> FIELDS.select(selector, notes::add)).isInstanceOf(InputException.class);
    }

    @Test
    void outlineNumbersAreTextAndSortByTheirParts() {
        Fields<String> fields = Fields.of(tree("r\n a\n" + "  b\n".repeat(10) + " c"));
        assertThat(Outline.column(fields, "outline")).isEqualTo("- 1 1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 1.10 2");
        assertThat(Outline.column(FIELDS, "outline")).isEqualTo("1 1.1 1.1.1 1.1.2 1.2 1.2.1 2");
        assertThat(fields.select("outline=1.1", notes::add)).hasToString("{2}");
        assertThat(fields.summaries()).noneMatch(field -> field.name().equals("outline"));
        Tree<String> sorted = Reshaper.of(fields.tree()).sort("-outline").tree();
        assertThat(IntStream.range(0, sorted.size()).map(node -> fields.tree().indexOf(sorted.node(node))))
                .containsExactly(0, 12, 1, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2);
    }

    @Test
    void aTestThatPicksNothingGetsANote() {
        assertThat(FIELDS.select("mass>100", notes::add).isEmpty()).isTrue();
        assertThat(notes).singleElement().asString().contains("'mass>100'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            homo_sapien    | did you mean 'Homo_sapiens'?
            Homo           | did you mean 'Homo_sapiens'?
            Gorilla gorilla| give one such as 'Root'
            ""             | no node has
            2              | no node has
            7              | no node has
            "#7"           | give a number from 0 to 6
            "#-1"          | there is no node #-1
            mrca(Pan,Pam)  | label 'Pam'; did you mean
            mrca(twin)     | different trees
            :leaf & mas>3  | at character 9 of ':leaf & mas>3', after ':leaf & ': there is no field 'mas'
            :leaf &        | a selector is missing
            :leafs         | did you mean ':leaf'?
            under(Pan      | does not close
            mas>3          | there is no field 'mas'
            mass>big       | 'big' after mass> is no number
            label~ab[c     | at character 4 of 'ab[c', after 'ab['
            """)
    void aWrongOneSaysWhereAndWhy(String selector, String message) {
        assertThatThrownBy(() -> FIELDS.select(selector, notes::add))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedOnePicksNodesOrGivesOurOwnError() {
        String[] pieces = {
            "mrca(", ")", ",", "Pan", "mass", "sum(", "=", "!", "~", "<", ">", "5", "-", "e", "[", "\\", "*", " ",
            "label~", "&", "under(", "(", ":leaf"
        };
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            String selector = random.ints(1 + round % 5, 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                assertThat(FIELDS.select(selector, notes::add).length())
                        .isLessThanOrEqualTo(FIELDS.tree().size());
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 4900);
    }
}
