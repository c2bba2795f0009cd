package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the ways in which JSON can encode a tree. Apostrophes stand for double quotes. */
class JsonShapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            {'name': 'a', 'code': 'x', 'children': [{'code': 'y'}]}              § label=Code § x(y)
            {'children': [{'data': {'code': 'y'}}]}                              § label=code § (y)
            {'name': 'a', 'children': []}                                        § label=code § !no object has the key 'code'…
            {'name': 'a', 'children': []}                                        § id=x § a [`id` does not apply to this shape of JSON or YAML]
            {'name': 'a', 'tags': ['x'], 'pets': [{'x': 1}], 'children': []}     § § a [left out 1 value that is no part of the tree, under 'x'…
            {'n': 1, 'shut': false, 'who': 'a', 'children': 7, 'kids': ['b']}    § § a(b)
            {'name': 'a', 'child': {'name': 'b', 'child': {'name': 'c'}}}        § § a(b(c))
            {'name': 'a', 'children': {'b': {'age': 1}, 'c': null}}              § § a(b,c)
            {'name': 'a', 'team': [{'name': 'b'}]}                               § § a(b)
            {'name': 'a', 'age': 1, 'team': [{'name': 'b'}]}                     § § a(b)
            {'name': 'file', 'root': {'name': 'a', 'children': ['b']}}           § § a(b) [left out 1 value…under 'name'…
            {'q': 'a', 'meta': {}, 'no': {'q': 'b', 'meta': {}, 'no': {'q': 'c'}}} § § a(b(c))
            {'a': 1, 'b': {'c': null, 'd': [{'e': 2}]}}                          § § a: 1 b(c,d(e: 2))
            {'name': 'a', 'tags': ['x', 'y']}                                    § § name: a tags(x,y)
            {}                                                                   § § ¦¦
            [{'name': 'a'}]                                                      § § a
            [{'path': 'a/b'}, {'path': 'a/c'}]                                   § § a(b,c) [read the column…
            [{'k': 'a', 'up': null}, {'k': 'b', 'up': 'a'}]                      § id=k parent=up § a(b)
            {'n': 2, 'items': [{'id': 'a'}, {'id': 'b', 'parent': 'a'}]}         § § a(b) [left out 1 value…under 'n'…
            {'rows': [{'from': 'a', 'to': 'b'}, {'from': 'a', 'to': 'c'}]}       § § a(b,c)
            [{'name': 'a', 'source': 'web', 'kids': ['b']}]                      § § a(b)
            [{'name': 'a', 'parent': null, 'children': [{'name': 'b'}]}]         § § a(b)
            [{'name': 'a', 'parents': [], 'kids': ['b']}]                        § § a(b)
            [{'name': 'a', 'kids': ['b']}, {'type': 'report'}]                   § § a(b) report
            [{'id': 1, 'x': 'a', 'children': [2]}, {'id': 2, 'x': 'b'}]          § label=x § a(b)
            [{'name': 'a', 'children': ['b']}, {'name': 'c', 'children': []}]    § § a(b) c
            [{'name': 'a', 'children': ['a']}, {'name': 'a'}]                    § § a(a) a
            ['a', 'b']                                                           § § a(b) [read the list as a binary tree…
            7                                                                    § from=json § !this document holds no nodes…
            [{'id': 1, 'parent': null},~7]                                       § § !2: this entry of the list is no object…
            {'nodes': [{'id': 'b'}, {'id': 'a'}], 'edges': [{'from': 'a', 'to': 'b'}]}                    § § a(b)
            {'directed': false, 'nodes': [{'id': 'b'}, {'id': 'a'}], 'edges': [{'from': 'a', 'to': 'b'}]} § § b(a)
            {'nodes': [{'text': 'a'}, {'text': 'b'}], 'links': [{'source': 1, 'target': 0}]}              § § b(a)
            {'nodes': [{'id': 1}, {'id': 0}], 'links': [{'source': 1, 'target': 0}]}                      § § 1(0)
            {'nodes': [{'id': 'a'}], 'links': [~{'source': 0, 'target': 1}]}     § § !2: this link leads to '1', which is no node…
            {'nodes': [{'id': 'a'}], 'links': [{'source': -1, 'target': 0}]}     § § !1: this link leads to '-1'…
            {'nodes': [{'id': 'a'},~{'id': 'a'}], 'links': []}                   § § !2: duplicate id 'a'…
            {'name': 'a', 'width': 0,~'children': [{'width': 0, 'height': -1}]}  § § !2: a box cannot be '0' by '-1'…
            """)
    void readsOrRefuses(String text, String flags, String expected) {
        Reading.assertOutcome(text.replace('\'', '"'), flags, expected);
    }

    private static Tree<String> read(String text) {
        return Reading.load(text.replace('\'', '"')).tree();
    }

    @Test
    void whatIsNeitherLabelNorIdIsData() {
        Tree<String> tree = read(
                "{'id': 7, 'name': 'a', 'age': 1, 'meta': {'name': 'x', 'deep': {}}, 'children': [{'name': 'b'}, null]}");
        assertThat(tree.nodes()).containsExactly("7", "1");
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("{age=1, name=x}|-");
        assertThat(Reading.column(tree, Attribute.SIDE)).isEqualTo("-|LEFT");
    }

    @Test
    void aLinkKeepsItsLabelAndLength() {
        Tree<String> tree = read(
                "{'nodes': [{}, {'width': 0, 'height': 0}], 'links': [{'source': 0, 'target': 1, 'label': 'x', 'length': 2}]}");
        assertThat(List.of(tree.get(Attribute.EDGE_LABEL, 1), tree.length(1), tree.hasSize(1)))
                .containsExactly("x", 2.0, true);
    }

    @Test
    void valuesThatAreNoNodesStillCountTowardTheLimit() {
        Reading.assertOutcome(
                "{\"name\": \"a\", \"x\": [" + "1,".repeat(200) + "]}", "max-nodes=1", "!1: …`max-nodes`");
    }
}
