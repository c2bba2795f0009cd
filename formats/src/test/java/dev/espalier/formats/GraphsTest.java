package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            digraph { c; b; a; a -> b; a -> c }                                          § a(b,c)
            /* x */ Strict DiGraph "g" { a -> b -> {c; subgraph s {d}} a -> b }          § a(b(c,d))
            digraph { subgraph s {b} subgraph s {c} a -> subgraph s {} }                 § a(b,c)
            digraph { b, c -> a }                                                        § a(b,c)
            graph { b -- a -- c; d }                                                     § b(a(c)) d
            digraph { 木 -> "a" + "b" -> -1.5 }                                          § 木(ab(-1.5))
            digraph G { node [label="\\G:\\N"]; a -> b; b [label="x \\"y\\" &lt;"] }     § G:a(x "y" <)
            digraph { a [label=<<b>x</b> &amp; y>]; {node [label=z]; b} c; a -> {b c} }  § x & y(z,c)
            digraph { node [shape=record] a [label="<l>|<m> A|<r>"] a:r -> c a:l:s -> b } § A(b,c)
            {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]} § a(b)
            """)
    void reads(String text, String expected) {
        assertThat(Reading.outline(text)).isEqualTo(expected);
    }

    @Test
    void dotKeepsLinesColoursShapesSidesAndEdgeLabels() {
        Tree<String> tree = Reading.load("""
                digraph { node [shape=box, style="filled, rounded"]
                  0 [label="x <= 1\\ngini\\l", fillcolor="0.0 1.0 1.0"]
                  1 [label=<a<br/>b>, shape=circle, color=gray50]
                  0:se -> 1 [headlabel="True", color="blue4:red"] }
                """).tree();
        assertThat(List.of(tree.label(0), tree.label(1))).containsExactly("x <= 1\ngini", "a\nb");
        assertThat(List.of(
                        tree.get(Attribute.FILL, 0),
                        tree.get(Attribute.FILL, 1),
                        tree.get(Attribute.EDGE_COLOR, 1),
                        tree.get(Attribute.EDGE_LABEL, 1)))
                .containsExactly("#ff0000", "#808080", "#00008b", "True");
        assertThat(List.of(tree.get(Attribute.SHAPE, 0), tree.get(Attribute.SHAPE, 1), tree.get(Attribute.SIDE, 1)))
                .containsExactly(Shape.ROUNDED, Shape.CIRCLE, Side.RIGHT);
    }

    @Test
    void rootFindsAnIdWhoseAccentIsNotComposed() {
        String id = "e\u0301";
        assertThat(Reading.outline("graph { a -- " + id + " -- c; " + id + " [label=b] }", "root=" + id))
                .isEqualTo("b(a,c)");
    }

    @Test
    void rootTurnsAnUndirectedTreeAndCutsADirectedOne() {
        assertThat(Reading.outline("graph { a -- b -- c }", "root=b")).isEqualTo("b(a,c)");
        assertThat(Reading.outline("digraph { a -> b -> c }", "root=b")).isEqualTo("b(c)");
    }

    @Test
    void aGraphThatIsNoTreeIsRefusedOrSpanned() {
        String diamond = "digraph {\na -> b -> d\na -> c -> d }";
        Reading.assertRefused(diamond, "'d' has two parents, 'b' (line 2) and 'c' (line 3)", "`spanning`");
        Reading.assertRefused("digraph { a -> a }", "linked to itself");
        Reading.assertRefused("graph { a -- b -- c -- a }", "closes a cycle");
        Reading.assertRefused("digraph { a -> ; }", "1:16: expected a node");
        assertThat(Reading.outline(diamond, "spanning")).isEqualTo("a(b(d),c)");
        assertThat(Reading.load(diamond, "spanning").notes()).containsExactly("`spanning` left out 1 edge of 4");
    }

    @Test
    void graphMlFromBothYEds() {
        Tree<String> tree = Reading.load("""
                <graphml><graph edgedefault="directed">
                <node id="g"><graph><node id="g::a"><data key="d"><y:ShapeNode><y:Geometry width="40" height="20"/>
                  <y:Fill color="#FFCC00"/><y:NodeLabel>two
                lines<y:LabelModel/></y:NodeLabel><y:Shape type="ellipse"/></y:ShapeNode></data></node></graph></node>
                <node id="b"><data key="l"><y:Label><y:Label.Text><![CDATA[<b>B</b> & co]]></y:Label.Text></y:Label></data>
                  <data key="s"><yjs:ShapeNodeStyle fill="#FF112233"/></data><port name="p"/></node>
                <edge source="g::a" target="b"><data key="e"><y:EdgeLabel>yes</y:EdgeLabel></data></edge>
                </graph></graphml>
                """).tree();
        assertThat(Reading.outline(tree)).isEqualTo("two\nlines(B & co)");
        assertThat(List.of(
                        tree.rootCount(),
                        tree.width(1),
                        tree.get(Attribute.FILL, 1),
                        tree.get(Attribute.FILL, 2),
                        tree.get(Attribute.EDGE_LABEL, 2)))
                .containsExactly(2, 40.0, "#FFCC00", "#112233FF", "yes");
    }

    @Test
    void xmlIsMendedAndNeverLoadsAnEntity(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "<outline text='leaked'/>");
        String doctype =
                "<!DOCTYPE opml SYSTEM 'missing.dtd' [<!ENTITY x SYSTEM '" + secret.toUri() + "'><!ENTITY y 'z'>]>";
        assertThat(Reading.outline(doctype + "<opml><outline text='R&D &eacute; <1 &y;'>&x;</outline></opml>"))
                .isEqualTo("R&D é <1 &y;");
        Reading.assertRefused("\n<opml>\n<outline></opml>", "3:", "well-formed");
    }
}
