package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how the children and labels of JSON and XML are found under unusual keys. Apostrophes stand for double quotes. */
class DocumentGuessesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            {'name': 'r', 'lands': [{'name': 'a', 'towns': [{'name': 'b'}, {'name': 'c'}]}]}               § § r(a(b,c)) [read each object with the key 'name' as a node…
            [{'title': 'r', 'top': {'title': 'a', 'parts': [{'title': 'b', 'parts': [{'title': 'c'}]}]}}]  § § r(a(b(c))) [read each object…
            [{'name': 'r', 'homes': [{'year': 1, 'mate': {'name': 'a'}, 'young': [{'name': 'b'}]}]}]       § § r(a,b) [read each object…under 'year'…
            {'name': 'r', 'team': [{'name': 'a', 'team': [{'name': 'b', 'pets': [{'name': 'x'}]}]}]}       § § r(a(b)) [left out 1 value…
            {'name': 'r', 'children': [{'name': 'a', 'pets': [{'name': 'x', 'b': 1, 'c': 2}]}]}            § § r(a) [left out 3 values…
            {'title': 'r', 'children': {'attached': [{'title': 'a', 'children': {'attached': [{'title': 'b'}]}}]}} § § r(a(b))
            {'name': 'r', 'children': {'count': 1, 'nodes': [{'name': 'a'}]}}                              § § r(a) [left out 1 value…
            {'name': 'r', 'children': {'fruit': ['a']}}                                                    § § r(fruit(a))
            {'roots': {'x': {'name': 'a', 'children': ['b', 'c']}, 'y': {'name': 'd', 'children': []}}}    § § a(b,c) d
            {'x': {'children': ['b', 'c']}, 'y': {'children': ['d']}}                                      § § x(b,c) y(d)
            {'name': 'r', 'type': 'fork', 'Up': {'type': 'rise', 'Far': {'type': 'top'}}, 'Down': {'type': 'pit'}} § § fork r(rise(top),pit)
            {'artifactId': 'r', 'type': 'pom', 'children': [{'artifactId': 'a', 'type': 'jar'}]}           § § r(a)
            {'type': 'unit', 'dept': 'Top', 'children': [{'type': 'unit', 'dept': 'Arts'}]}                § § Top(Arts) [took the labels from 'dept'…
            {'type': 'unit', 'dept': 'Top', 'under': [{'type': 'unit', 'dept': 'Arts'}, {'type': 'unit', 'dept': 'Law'}]} § § Top(Arts,Law) [took `label=dept`…
            {'group': 'org', 'module': 'app', 'children': [{'group': 'org', 'module': 'lib'}]}             § § app(lib) [took the labels from 'module'…
            {'type': 'unit', 'hash': '0x12', 'children': [{'type': 'unit', 'hash': '0x34'}]}               § § unit(unit)
            {'label': 'P', 'who': 'Al', 'children': [{'label': 'P', 'who': 'Bo'}, {'label': 'P', 'who': 'Cy'}]} § § Al(Bo,Cy) [took `label=who`…
            {'name': 'P', 'who': 'Al', 'children': [{'name': 'P', 'who': 'Bo'}, {'name': 'P', 'who': 'Cy'}]}    § § P(P,P)
            <n who='Al'><n who='Bo'/><n who='Cy'/></n>                                                     § § Al(Bo,Cy) [took `label=who`…
            <d><h><k/></h>~<b><leaf id='1' parent='2'>a</leaf><fork id='2'/><leaf id='3' parent='2'/></b></d> § § 2(a,3) [left out 2 elements…on line 1]
            <n id='r'><n id='a' parent='r'><n id='b' parent='a'/></n><n id='c' parent='r'/></n>            § § r(a(b),c)
            <d><r k='a'/><r k='b' up='a'/></d>                                                             § id=k parent=up § a(b)
            <d><b><x name='a' source='web'/><x name='b' source='post'/></b></d>                            § § d(b(x: a,x: b))
            <d><e/><e/><e/><e/>~<b><r id='1'/><r id='2' parent='1'/></b></d>                               § § 1(2) [left out 4 elements…
            <graphml><graph><node id='a'><data key='k'><v>1</v></data></node><node id='b'/><edge source='a' target='b'/></graph></graphml> § § a(b)
            """)
    void findsTheTree(String text, String flags, String expected) {
        Reading.assertOutcome(text.replace('\'', '"'), flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            <a><b/></a>                                                      § parent=up
            <a><b/></a>                                                      § spanning
            {'a': {'b': 1}}                                                  § label=b
            {'a': {'b': 1}}                                                  § parent=b
            [1, 2, 3]                                                        § levels=a,b
            {'type': 'Call', 'callee': {'type': 'Name'}}                     § id=type
            {'a': ['b'], 'b': ['c']}                                         § path=a
            {'nodes': [{'id': 'a'}], 'links': []}                            § parent=id
            """)
    void anOptionWithoutEffectGetsANote(String text, String flag) {
        assertThat(Reading.load(text.replace('\'', '"'), flag).notes())
                .anyMatch(note -> note.startsWith("`" + flag.replaceFirst("=.*", "") + "` does not apply to "));
    }

    @Test
    void aDocumentThatWouldGoUnusedIsRefusedWithAdviceThatDrawsIt() {
        String text = "[{\"name\": \"r\", \"rooms\": [{\"wall\": 1}, {\"door\": 2}]}]";
        assertThat(Reading.outline(Advice.follow(text, "house.json").tree()))
                .isEqualTo("name: r rooms(wall: 1,door: 2)");
    }

    @Test
    void aKeyThatHoldsOneNamedObjectLabelsItsEdge() {
        Tree<String> tree = read("[{'name': 'r', 'homes': [{'mate': {'name': 'a'}, 'young': [{'name': 'b'}]}]}]");
        assertThat(Reading.column(tree, Attribute.EDGE_LABEL)).isEqualTo("-|mate|-");
    }

    @Test
    void aTypeThatIsNoLabelStaysAField() {
        Tree<String> tree = read("{'type': 'unit', 'dept': 'Top', 'children': [{'type': 'unit', 'dept': 'Arts'}]}");
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("{type=unit}|{type=unit}");
    }

    @Test
    void theFirstVersionOfAuspiceHasLengths() {
        Tree<String> tree = read(
                "{'clade': 'x', 'strain': 'NODE_0', 'attr': {'div': 1}, 'children': [{'strain': 'a', 'attr': {'div': 3}}]}");
        assertThat(Reading.outline(tree)).isEqualTo("(a)");
        assertThat(tree.length(1)).isEqualTo(2);
    }

    @Test
    void severalAuspiceTreesShareOneAxis() {
        String subtree =
                "{'name': 'NODE_#', 'node_attrs': {'div': #}, 'children': [{'name': 'a#', 'node_attrs': {'div': 9}}]}";
        Tree<String> tree = read("{'tree': [" + subtree.replace('#', '5') + ", " + subtree.replace('#', '2') + "]}");
        assertThat(Reading.outline(tree)).isEqualTo("NODE_5(a5) NODE_2(a2)");
        assertThat(IntStream.range(0, 4).mapToObj(tree::length)).containsExactly(3.0, 4.0, 0.0, 7.0);
    }

    @Test
    void aStoredDrawingKeepsItsFolds() {
        String graph = "'nodes': [{'id': 'a'}, {'id': 'b', 'folded': 7}], 'edges': [{'source': 0, 'target': 1}]}";
        assertThat(Reading.column(read("{'format': 'espalier-drawing', " + graph), Attribute.FOLDED))
                .isEqualTo("-|7");
        assertThat(Reading.column(read("{" + graph), Attribute.FOLDED)).isEqualTo("-|-");
    }

    @Test
    void anEmojiMayLieAnywhereInYaml() {
        for (int length = 1000; length < 1030; length++) {
            String label = "x".repeat(length) + "🌳";
            assertThat(Reading.outline("r:\n  - " + label + "\n", "from=yaml")).isEqualTo("r(" + label + ")");
        }
    }

    /** Newer JDKs stop at 200 attributes and 2,500 entities. */
    @Test
    void anElementMayHaveThousandsOfAttributes() {
        String attributes =
                IntStream.range(0, 3000).mapToObj(i -> " a" + i + "='&amp;'").collect(Collectors.joining());
        assertThat(read("<r" + attributes + "/>").get(Attribute.DATA, 0)).hasSize(3000);
    }

    private static Tree<String> read(String text) {
        return Reading.load(text.replace('\'', '"')).tree();
    }
}
