package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewickReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (a,(b,c)d)e;                            | e(a,d(b,c))
            ('it''s','(x, y):z');                   | (it's,(x, y):z)
            (witches'-broom,o'clock);               | (witches'-broom,o'clock)
            ( Homo sapiens :1 , Pan_paniscus:2 );   | (Homo sapiens,Pan_paniscus)
            [it's (odd); [very]] (a[,],[)]b)[;];    | (a,b)
            (a[&r={1,2}]:[&s=1]1e-3,b:0[98])0.9:1;  | 0.9(a,b)
            (,(,),a,a)                              | (,(,),a,a)
            Gorilla:16;                             | Gorilla
            (a:1::0.4,b:2:90);                      | (a,b)
            """)
    void reads(String text, String expected) {
        assertThat(Reading.outline(text)).isEqualTo(expected);
    }

    @Test
    void keepsLengthsAndAnnotations() {
        Tree<String> tree = Reading.load("(a:-1.5E-2[&&NHX:S=cat:D=N],b[&range={1,2},rate=3]:0[98],c)\r\n:7;")
                .tree();
        assertThat(IntStream.range(0, 4).mapToObj(tree::length)).containsExactly(7.0, -0.015, 0.0, 0.0);
        assertThat(tree.hasLength(3)).isFalse();
        assertThat(tree.get(Attribute.DATA, 1)).isEqualTo(Map.of("S", "cat", "D", "N"));
        assertThat(tree.get(Attribute.DATA, 2)).isEqualTo(Map.of("range", "{1,2}", "rate", "3", "support", "98"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a,b);\n(c,'d;');(e,f);\n", "(a,b)\n(c,'d;')\n(e,f)\n"})
    void choosesAmongSeveralTrees(String text) {
        assertThat(Reading.load(text).notes()).singleElement().asString().contains("3 trees", "`tree=N`");
        assertThat(Reading.outline(text, "tree=3")).isEqualTo("(e,f)");
        assertThatThrownBy(() -> Reading.load(text, "tree=4")).hasMessageContaining("from 1 to 3");
    }

    @Test
    void keepsMarksAndQuotedValues() {
        Tree<String> tree = Reading.load("(a:1 #1,'b' $2,c[&note='x]y, z',town='t Zand,n='1']);")
                .tree();
        assertThat(Reading.column(tree, Attribute.DATA))
                .isEqualTo("-|{mark=#1}|{mark=$2}|{note=x]y, z, town='t Zand, n=1}");
    }

    @Test
    void saysWhenAMatrixCannotNameTheLeaves() {
        Reading.assertOutcome(
                "#NEXUS~begin data; dimensions ntax=2 nchar=2; format transpose; matrix~c 01~d 10; end;"
                        + "~begin trees; tree t = (1,2); end;",
                null,
                "(1,2) [the leaves are numbers…with TAXLABELS]");
    }

    @Test
    void errorsNameThePlaceAndTheCause() {
        Reading.assertRefused("((a,b)(c,d));", "1:7: missing comma");
        Reading.assertRefused("(a,\n(b,c);", "2:6:", "1 bracket still open");
        Reading.assertRefused("(a,b));", "1:6:", "closes nothing");
        Reading.assertRefused("(a,'b);", "1:4:", "never closed");
        Reading.assertRefused("(a:x,b);", "1:4:", "'x' is no branch length");
        Reading.assertRefused(" \n", "empty");
    }

    @Tag("large")
    @Test
    void readsAnyDepthUpToTheLimit() {
        String ladder = "(a,".repeat(200_000) + "b" + ")".repeat(200_000) + ";";
        assertThat(Reading.load(ladder).tree().maxDepth()).isEqualTo(200_000);
        assertThatThrownBy(() -> Reading.load(ladder, "max-nodes=1000")).hasMessageContaining("`max-nodes`");
    }
}
