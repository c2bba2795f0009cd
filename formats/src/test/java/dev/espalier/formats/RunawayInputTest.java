package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that once took, or could take, time or memory out of all proportion. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayInputTest {
    private static final String LONG = "x".repeat(20_000);

    /** Repeats a text with each copy's number in place of {@code §}. */
    private static String numbered(String text, int times) {
        return IntStream.range(0, times)
                .mapToObj(copy -> text.replace("§", "" + copy))
                .collect(Collectors.joining());
    }

    private static Arguments file(String what, String format, String text) {
        return Arguments.of(format, Named.of(what, text));
    }

    static Stream<Arguments> products() {
        return Stream.of(
                file(
                        "edges between lists",
                        "dot",
                        "digraph{{" + numbered("a§ ", 3000) + "}->{" + numbered("b§ ", 3000) + "}}"),
                file(
                        "a shared subgraph",
                        "dot",
                        "digraph{subgraph s{" + "a ".repeat(2000) + "}" + "b->subgraph s{}".repeat(2000) + "}"),
                file("a name in a label", "dot", "digraph{" + LONG + "[label=\"" + "\\N".repeat(2000) + "\"]}"),
                file("a default for nodes", "dot", "digraph{node[label=" + LONG + "]" + numbered("a§ ", 2000) + "}"),
                file("a default for edges", "dot", "digraph{edge[label=" + LONG + "]" + numbered("a->b§ ", 2000) + "}"),
                file("a label for a list", "dot", "digraph{" + numbered("a§,", 2000) + "b[label=" + LONG + "]}"),
                file("a port for a list", "dot", "digraph{a:" + LONG + "->{" + numbered("b§ ", 2000) + "}}"),
                file(
                        "a translation",
                        "nexus",
                        "begin trees; translate 1 " + LONG + "; tree t=(" + "1,".repeat(2000) + "1);"),
                file("a level above", "csv", "Level 1,Level 2\n" + LONG + ",a\n" + numbered(",§\n", 2000)),
                file(
                        "a default",
                        "graphml",
                        "<graphml><key for='node' id='k'><default>" + LONG + "</default></key>"
                                + numbered("<node id='§'/>", 2000) + "</graphml>"),
                file(
                        "a key's name",
                        "graphml",
                        "<graphml><key id='k' attr.name='" + LONG + "'/>"
                                + numbered("<node id='§'><data key='k'>a</data></node>", 2000) + "</graphml>"));
    }

    @ParameterizedTest
    @MethodSource("products")
    void whatIsSaidOnceAndMeantTooOftenIsRefused(String format, String text) {
        assertThat(ReaderInvariants.check(text.getBytes(UTF_8), "from=" + format))
                .isFalse();
        assertThat(Reading.outcome(text, "from=" + format)).contains("100 times its size", "`max-nodes`");
    }

    @Test
    void aLargeFileMayRepeatMoreAndSoMayAUserWhoAsks() {
        String text = "begin trees; translate 1 " + LONG + "; tree t=(" + "1,".repeat(1000) + "1);";
        assertThat(Reading.load(text, "max-nodes=1000000").tree().leafCount()).isEqualTo(1001);
        assertThat(Reading.load("[" + LONG.repeat(10) + "]" + text, "from=nexus")
                        .tree()
                        .leafCount())
                .isEqualTo(1001);
    }

    @Test
    void aLargeTableOrGraphMayRepeatMoreToo() {
        String rows = numbered("," + "y".repeat(300) + "§\n", 300);
        assertThat(Reading.load("L1,L2\n" + LONG + ",a\n" + rows, "from=csv")
                        .tree()
                        .leafCount())
                .isEqualTo(301);
        String nodes = numbered("<node id='" + "y".repeat(300) + "§'/>", 300);
        assertThat(Reading.load("<graphml><key for='node'><default>" + LONG + "</default></key>" + nodes + "</graphml>")
                        .tree()
                        .size())
                .isEqualTo(300);
    }

    @Tag("large")
    @Test
    void rowsThatEachBringTheirOwnKeyAreRefused() {
        Reading.assertRefused(numbered("{\"id\":§,\"parent\":0,\"k§\":1}\n", 20_000), "keys that other rows lack");
    }

    static Stream<Arguments> longRuns() {
        return Stream.of(
                file("open braces in a comment", "newick", "(a[&" + "k={,".repeat(240_000) + "],b);"),
                file("ever more attributes", "dot", "digraph{" + numbered("node[k§=1]", 8000) + "a->b}"),
                file("a letter that grows in lower case", "dot", "digraph{a->" + "İ".repeat(50_000) + "}"),
                file("one key over and over", "json", "[{" + "\"source\":1,".repeat(200_000) + "\"children\":[{}]}]"),
                file(
                        "a long key and a long number",
                        "json",
                        "{\"" + LONG.repeat(3) + "\":{\"a\":" + "9".repeat(5000) + "}}"),
                file("a rank with many prefixes", "csv", "id,parent," + "sub".repeat(20_000) + "\na,,\nb,a,\n"),
                file("a time with many words", "csv", "path,when\na/b,\"10:30" + " a".repeat(200_000) + "\n\nb\"\n"),
                file("many accents", "csv", "id,parent\na" + "\u0301\u0316".repeat(400_000) + ",\nb,c\n"),
                file("a root that only looks like npm's", "outline", "@".repeat(900_000) + "\n└── a\n"),
                file("a line that only looks like Maven's", "outline", "a\n└── b\n--- " + "dependency".repeat(90_000)),
                file(
                        "entities within entities",
                        "opml",
                        "<!DOCTYPE opml [<!ENTITY e 'x'>" + numbered("<!ENTITY e§ '&e;&e;&e;'>", 30)
                                + "]><opml><outline text='&e29;'><outline/></outline></opml>"));
    }

    @Tag("large")
    @ParameterizedTest
    @MethodSource("longRuns")
    void aLongRunOfOneThingIsRead(String format, String text) {
        assertThat(ReaderInvariants.check(text.getBytes(UTF_8), "from=" + format))
                .isTrue();
    }

    @Test
    void oneLineOfMarkdownMayNotOpenListsWithoutEnd() {
        assertThat(Reading.load("- ".repeat(99) + "a", "from=md").tree().maxDepth())
                .isEqualTo(98);
        Reading.assertOutcome("# a~" + "- ".repeat(200), "from=md", "a");
        Reading.assertOutcome("# a~> " + "1. - ".repeat(50) + "b", "from=md", "!2: …nested too deeply…");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE opml [<!ENTITY",
                "<!---> <![ --><!DOCTYPE opml [<!ENTITY",
                "<?xml version='\u0085'?><opml/>",
                "{\"name\": nul\u001Bl}",
                "Level 1,\"Level\n2\"\na,b\n",
                "id,parent,width,height\na,,-1,\"x\ny\"\n"
            })
    void aMessageIsOneLineWhateverItQuotes(String text) {
        for (String format : List.of("opml", "json", "csv")) {
            ReaderInvariants.check(text.getBytes(UTF_8), "from=" + format);
        }
    }
}
