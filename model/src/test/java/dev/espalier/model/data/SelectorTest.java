package dev.espalier.model.data;

import static dev.espalier.model.data.Outline.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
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
            "label~"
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
