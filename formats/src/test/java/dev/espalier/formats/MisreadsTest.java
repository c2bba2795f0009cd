package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has one test for each way in which a file could silently give a wrong tree. */
class MisreadsTest {
    /** Content that becomes neither a node nor a field is reported. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            {"name": "r", "children": [["a", "b"], "c"]} § § r(a,b,c)
            id,parent,name~1,,Oak~2,1,Elm,wych § § Oak(Elm) [line 3 has more cells…
            {"nodes": [{"id": 1}], "links": [{"source": 1, "target": 7}]} § § !…'7'…
            <graphml><graph><node id="a"/><edge source="a" target="A"/></graph></graphml> § § !…'A', which is no node…
            * a~prose~** b § § a(b) [left out 1 line…on line 2]
            ((a,(b)#H1),(#H1,c)); § § ((a,#H1(b)),(c)) [left out 1 edge…`cross-links`…
            ((a,(b)#H1),(#H1,c)); § cross-links § ((a,#H1(b)),(c))
""")
    void nothingVanishesOrIsInvented(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    /** No reader accepts a file only because the others refuse it. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            import os~def f(x):~  if x:~    return g(x)~  y = 2 § § !this looks like a program…
            import os~def f(x):~  y = 2 § from=outline § import os def f(x):(y = 2)
            1\tOwls\towl\tNOUN\t_\t_\t2\tnsubj\t_\t_~2\thunt\thunt\tVERB\t_\t_\t0\troot\t_\t_ § § !this is CoNLL-U…
            {"tree": "(a:1{0},b:1{1});", "placements": []} § § !this is jplace…
            a:~b~~a/b:~c § § !this is the output of ls -R…
            0 HEAD~1 SOUR x~0 TRLR § § !this is GEDCOM…
            It was a dark night.~Nothing stirred. § § !…no tree…
            a, b~  c, d~  e, f~  g, h § § a, b(c, d,e, f,g, h)
            id, parent~  a,~  b, a § § a(b) [read it as csv, though…`from=outline`]
""")
    void whatIsNoTreeIsRefusedByName(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    /** A header alone does not make a column the label. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            Employee,Title,Manager~Ann Oak,Chief,~Bo Elm,Clerk,Ann Oak § § Ann Oak(Bo Elm)
            id,first name,last name,boss~1,Ann,Oak,~2,Bo,Elm,1 § § Ann Oak(Bo Elm)
            path~a/b~a/c § § a(b,c)…
            {"id": "0x1f", "kind": "Unit", "inner": [{"id": "0x2e", "kind": "Var", "name": "x"}, {"id": "0x3d", "kind": "Block"}]} § § Unit(Var x,Block)
            UID  PID  PPID  C CMD~ana    1     0  0 init~ana    7     1  0 sh -l § § init(sh -l)
""")
    void labelsAreChosenByTheirValues(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    /** Different spellings of a name are one node, and two rows with the same name are not merged by accident. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            name,manager~Oak,~Vacant,Oak~Vacant,Oak § § Oak(Vacant,Vacant) [rows with one name…
            Caf\u00e9/a~Cafe\u0301/b § § Café(a,b)
""")
    void equalNamesAreOneNodeOnlyIfMeantSo(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    /** Edge cases of the specifications. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            digraph { r [xlabel=top label=""]; r -> a } § § top(a)
            digraph { r -> subgraph s { a }; subgraph s { b }; x -> subgraph s {} } § spanning § r(a) x(b)…
            ¦#NEXUS~begin trees; translate 1 a 2 b; tree t = (1,2);¦ § § (a,b)
            ---~title: Fair~---~## a<br>b~## c § § Fair(a~b,c)
            <map><node TEXT="&#xd83d;&#xde00;"/></map> § § 😀
            2 1~(a,b); § § (a,b)
""")
    void eachFormatKeepsItsOwnRules(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {"1,200.5 § 900 § 1200.5", "1.200,5 § 0,5 § 1200.5", "1,200 § 0,5 § 1.2", "1 200 § 3 § 1200"})
    void aColumnDecidesWhatItsCommasMean(String cell, String other, double length) {
        Tree<String> tree = Reading.load("id;parent;length\nr;;\na;r;" + cell + "\nb;r;" + other)
                .tree();
        assertThat(tree.length(1)).isEqualTo(length);
    }

    @Test
    void graphvizNamesItsColoursInSchemes() {
        Tree<String> tree = Reading.load("digraph { a [color=lightblue2]; b [colorscheme=blues9 color=9]; a -> b }")
                .tree();
        assertThat(Reading.column(tree, Attribute.STROKE)).isEqualTo("#b2dfee|#08306b");
    }

    @Test
    void everyMemberOfAGzipIsReadFromAPipe() throws IOException {
        List<InputStream> members = List.of(
                new ByteArrayInputStream(Reading.gzip("a/b\n".getBytes(UTF_8))),
                new ByteArrayInputStream(Reading.gzip("a/c\n".getBytes(UTF_8))));
        InputStream pipe = new SequenceInputStream(Collections.enumeration(members)) {
            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }
        };
        assertThat(Reading.outline(
                        TreeLoader.installed().load(pipe, "", Options.DEFAULTS).tree()))
                .isEqualTo("a(b,c)");
    }
}
