package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the dialects that other programs write, each against its expected tree and fields. */
class DialectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            aligned/psql      § ash(red oak,elm) §
            aligned/box       § Ana Ruiz(Bo Li(Di Fox),Cy Doe) § Title=VP Sales
            aligned/frame     § Ana Ruiz(Bo Li(Di Fox),Cy Doe) § Pay=7100
            aligned/processes § /sbin/init splash(/usr/sbin/sshd -D(-bash(ps -ef))) § TTY=pts/0
            aligned/linkage   § ((0,1),(2,3)) §
            json/columns      § Ana Ruiz(Bo Li(Di Fox),Cy Doe) § Title=Rep
            json/split        § Ana Ruiz(Bo Li(Di Fox),Cy Doe) § Title=Rep
            json/syntax       § Program(Call(Name f,Literal 1)) § name=f
            json/levels       § 5(3(4),8(7)) §
            json/lists        § +(*(1,2),3) §
            yaml/nested       § ash(red oak(elm,fir),yew) § age=3
            yaml/keys         § wood(ash(elm,fir),oak) §
            xml/elements      § wood: ash(stand: a<b(tree: elm & fir),pond) § id=s1
            xml/rows          § Ana Ruiz(Bo Li(Di Fox),Cy Doe) § Pay=4000
            phyloxml/clades   § ((ash,Ulmus),fir) § host=soil
            mermaid/mindmap   § ash(red oak(elm),fir) §
            mermaid/flowchart § ash?(red oak(e),c,fir) §
            tex/qtree         § S(NP(red oaks),VP(grow)) §
            tex/forest        § ash(oak, red(elm),fir) §
            stars/org         § ash(oak(elm),fir) § tags=wood
            stars/plant       § ash(red~oak(elm),fir) §
            paths/sizes       § ash(oak(elm)) § size=16384
            paths/stacks      § ash(oak(elm),fir) § count=12
            outline/numbered  § 1. ash(1.1 oak(1.1.1 elm),1.2 fir) §
            """)
    void readsTheSameHoweverItWasSaved(String seed, String outline, String field) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/seeds", seed + ".txt"));
        for (byte[] saved : List.of(
                text.getBytes(UTF_8),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes("UTF-16LE"),
                ("\n" + text + "\n\n").getBytes(UTF_8))) {
            Tree<String> tree = Reading.load(saved, "").tree();
            assertThat(Reading.outline(tree).replace('\n', '~')).isEqualTo(outline);
            assertThat(Reading.column(tree, Attribute.DATA)).contains(field == null ? "" : field);
        }
    }

    @Test
    void linkageAndAuspiceGiveHeightsAndDivergencesAsLengths() {
        Tree<String> clusters = Reading.load("0,1,1.0,2\n2,3,4.0,3\n").tree();
        assertThat(IntStream.range(1, clusters.size()).mapToObj(clusters::length))
                .containsExactly(4.0, 3.0, 1.0, 1.0);
        String auspice =
                "{'version': 'v2', 'tree': {'name': 'r', 'node_attrs': {'div': 1}, 'children': [{'name': 'a', 'node_attrs': {'div': 3.5}}]}}";
        assertThat(Reading.load(auspice.replace('\'', '"')).tree().length(1)).isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            {"a?": {"x": {"b?": {"y": 1, "z": 2}}, "w": 3}} § -|x|y|z|w
            flowchart TD~a -->|x| b~a -- y --> c § -|x|y
            (call function: (name) (list)) § -|function|-
            source,target,label~a,b,x § -|x
            """)
    void answersAndRolesLabelTheEdges(String text, String labels) {
        assertThat(Reading.column(Reading.load(text.replace('~', '\n')).tree(), Attribute.EDGE_LABEL))
                .isEqualTo(labels);
    }

    @Test
    void aliasesCannotBlowUp() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 40; level++) {
            yaml.append("a" + level + ": &a" + level + " [*a" + (level - 1) + ", *a" + (level - 1) + "]\n");
        }
        assertThatThrownBy(() -> Reading.load(yaml.toString(), "from=yaml")).hasMessageContaining("`max-nodes`");
    }
}
