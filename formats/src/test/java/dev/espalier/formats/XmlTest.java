package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlTest {
    private static final String GRAPH = """
            <graphml>
            <key id="n" for="node" attr.name="Name"/><key id="t" for="node" attr.name="title"/>
            <key id="c" for="node" attr.name="color"><default>red</default></key>
            <key id="l" for="edge" attr.name="length"><default>9</default></key>
            <graph><data key="n">the graph's own</data>
            <node id="a"><data key="t">boss</data><data key="n">Ann</data></node>
            <node id="b"><data key="c">blue</data><data key="width">3</data><data key="height">4</data></node>
            <edge source="a" target="b"><data key="l">2</data><data key="label">x</data><data key="color">tan</data></edge>
            </graph></graphml>
            """;

    private static final String DRAWN = """
            <graphml><graph>
            <node id="a"><data><y:Fill color="#111111" transparent="true"/><y:BorderStyle color="#222222"/>
              <y:NodeLabel textColor="#333333">one</y:NodeLabel><y:NodeLabel>two</y:NodeLabel><y:Shape type="diamond"/>
            </data><data key="name">plain</data></node>
            <node id="b"><data><y:BorderStyle color="#444444" hasColor="false"/><y:Shape type="rectangle"/></data></node>
            <node id="c"><data><y:Label Text="&lt;html>three"/>
              <yjs:ShapeNodeStyle shape="ELLIPSE" fill="{y:Reference 1}" stroke="#80555555"/></data></node>
            <node id="d"><data><yjs:ShapeNodeStyle fill="#666666" stroke="lightblue"/></data></node>
            <edge source="a" target="b"><data><y:LineStyle color="#777777"/></data></edge>
            </graph></graphml>
            """;

    private static final String MIND_MAP = """
            <map><edge COLOR="lost"/><richcontent>lost</richcontent>
            <node ID="r" LOCALIZED_TEXT="root" COLOR="red"><hook><node TEXT="style"><node/></node></hook>
              <node TEXT="&lt;HTML>a&lt;br>b" BACKGROUND_COLOR="tan"><edge COLOR="blue"/><edge WIDTH="2"/>
                <node TEXT="c"><richcontent TYPE="NOTE"><head>lost</head><p>one
                two</p><p>three</p></richcontent></node></node>
              <node><richcontent TYPE="NODE">d<node/></richcontent><richcontent>four</richcontent></node>
            </node></map>
            """;

    private static List<String> columns(String text, Attribute<?>... attributes) {
        Tree<String> tree = Reading.load(text).tree();
        return Stream.of(attributes)
                .map(attribute -> Reading.column(tree, attribute))
                .toList();
    }

    @Test
    void graphMlKeysGiveLabelsColoursSizesAndData() {
        assertThat(columns(
                        GRAPH,
                        Attribute.LABEL,
                        Attribute.FILL,
                        Attribute.DATA,
                        Attribute.EDGE_LABEL,
                        Attribute.EDGE_COLOR))
                .containsExactly("Ann|b", "red|blue", "{title=boss}|-", "-|x", "-|tan");
        Tree<String> tree = Reading.load(GRAPH, "label=title").tree();
        assertThat(List.of(tree.label(0), tree.width(1), tree.height(1), tree.length(1)))
                .containsExactly("boss", 3.0, 4.0, 2.0);
    }

    @Test
    void aDrawnGraphLooksAsItDidInItsEditor() {
        assertThat(columns(
                        DRAWN,
                        Attribute.LABEL,
                        Attribute.SHAPE,
                        Attribute.FILL,
                        Attribute.STROKE,
                        Attribute.TEXT_COLOR,
                        Attribute.EDGE_COLOR))
                .containsExactly(
                        "one|-|three|-",
                        "DIAMOND|BOX|ELLIPSE|-",
                        "-|-|-|#666666",
                        "#222222|-|#55555580|lightblue",
                        "#333333|-|-|-",
                        "-|#777777|-|-");
        assertThat(Reading.load(DRAWN, "label=name").tree().label(0)).isEqualTo("plain");
    }

    @Test
    void aMindMapKeepsItsColoursAndNotes() {
        assertThat(Reading.outline(MIND_MAP)).isEqualTo("root(a\nb(c),d)");
        assertThat(columns(
                        MIND_MAP,
                        Attribute.ID,
                        Attribute.TEXT_COLOR,
                        Attribute.FILL,
                        Attribute.EDGE_COLOR,
                        Attribute.STROKE,
                        Attribute.DIRECTION,
                        Attribute.DATA))
                .containsExactly(
                        "r|-|-|-",
                        "red|-|-|-",
                        "-|tan|-|-",
                        "-|blue|blue|-",
                        "-|blue|blue|-",
                        "BOTH|-|-|-",
                        "-|-|{note=one two\nthree}|{note=four}");
    }

    @Test
    void anOutlinesOtherAttributesAreData() {
        assertThat(columns(
                        "<opml><outline text='<b>a</b>' xmlUrl=' u '><outline text='b' title='c'/></outline></opml>",
                        Attribute.LABEL,
                        Attribute.DATA))
                .containsExactly("a|b", "{xmlurl=u}|-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            <!-- <map> & ' --><x:opml><outline text="a"/></x:opml>                                § § a
            <?style it's <b> ?><opml><outline text="a"/></opml>                                   § § a
            <!DOCTYPE opml [<!-- it's > --><!ENTITY a "]>'">]><opml><outline text="a"/></opml>    § § a
            <opml>it's<outline text="a'b>c" x='"'/><outline text="&#65;&#x42;&bogus;&"/></opml>   § § a'b>c AB&bogus;&
            <opml><outline text="a\u0001b&#1;c&#32;d&#10;e&#xFFFF;f"/></opml>                     § § a b c d~e f
            <map><node><richcontent TYPE="NODE"><![CDATA[&amp; ]] <]]>&lt;</richcontent></node></map> § § &amp; ]] <<
            <graphml><graph edgedefault="undirected"><node id="b"/><node id="a"/><edge source="a" target="b"/></graph></graphml> § § b(a)
            <graphml><graph><node id="b"/><node id="a"/><edge source="a" target="b" directed="false"/></graph></graphml> § § b(a)
            <graphml><graph edgedefault="undirected"/><node id="b"/><node id="a"/><edge source="a" target="b"/></graphml> § § a(b)
            ~~<!DOCTYPE x [~]>~<graphml><node/></graphml>     § § !5: this element has no id…
            <graphml>~<edge source="a"/></graphml>            § § !2: this element has no target…
            <graphml><node id="a"/>~<node id="a"/></graphml>  § § !2: duplicate id 'a'…
            <graphml><hyperedge/></graphml>                   § § !1: a hyperedge has no place in a tree…
            ~<!DOCTYPE opml [~<opml/>                         § § !2: this DOCTYPE is never closed…
            <!DOCTYPE a><opml></map>                          § § !1:21: this is not well-formed XML: The element type "opml"…"</opml>"; correct…
            <opml/>                                           § § !the tree is empty…
            """)
    void readsOrRefuses(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }
}
