package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests edge cases of the plain-text formats. A row that starts with # is quoted, or JUnit would skip it. */
class NotationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            (wych~  elm,"a""b");                                          § § (wychelm,a"b)
            ((a,b),c)~((d,e),f)x~(g,h)                                    § tree=3 § (g,h)
            (a:1:2:3:4,b);                                                § § !1:9: missing comma before ':'…
            ((a,b                                                         § § !1:6: the tree ends with 2 brackets still open…
            (a,b),c;                                                      § § !1:6: this ',' is outside all brackets…
            (a,b)c(d);                                                    § from=newick § !1:7: expected ';' at the end of the tree but found '('…
            (a,~b[c);                                                     § § !2:2: this comment is never closed…
            (a:1e999,b);                                                  § § !1:4: '1e999' is no branch length…
            ¦#NEXUS begin trees; translate 1 wych elm [x], 2 "b"; utree t = (1,2,3);¦ § § (wych elm,b,3)
            ¦#NEXUS begin taxa; taxlabels 2 a; end; begin trees; tree t = (1,2);¦   § § (2,2)
            ¦#NEXUS begin a; x 'b;' y='c'';' [;] tree; end; begin trees; tree t = (a,b);¦ § § (a,b)
            ¦#NEXUS begin a; x 'b~; end; begin trees; tree t = (a,b);¦    § § (a,b)
            ¦#NEXUS begin trees; title 'x; tree s = (c,d);' [; tree u = (e);]; tree t = (a,b);¦ § § (a,b)
            ¦#NEXUS begin trees; end; tree t = (a,b);¦                    § § !there is no tree in the input…
            ¦#NEXUS begin trees; tree t (a,b);¦                           § § !1:28: expected '=' after the tree's name but found '('…
            ¦#NEXUS begin trees; translate 1;¦                            § § !1:32: expected a key and a name in TRANSLATE…
            (S a) ; remark~# remark~(S b)                                 § tree=2 § S(b)
            '(a b\\ c "d\\"" #(e) f'(g))                                  § from=lisp § a(b\\ c,"d\\"",e,f',g)
            (S ' (a) \\) ;                                                § from=brackets § S(',a,\\)
            [.S [. a] .b]                                                 § § S(.(a),b)
            (.a b)                                                        § § .a(b)
            (a "b)                                                        § § !1:4: this string is never closed…
            (a b) c                                                       § § !1:7: expected '(' but found 'c'…
            """)
    void brackets(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            a~    b~\tc~  \td~     e                                      § § a(b,c,d(e))
            a~- b~  c~~1 directory                                        § from=outline § a(b(c))
            graph TD~  a                                                  § from=outline § graph TD(a)
            a~└── b~c~└── d                                               § § a(b) c(d)
            a~├── b~remark~│   └── c                                      § § a(b(c)) [left out 1 line of other output…
            ├── a~└── b                                                   § § a b
            a~Downloading x~└── b                                         § § a(b) [left out 1 line of other output…
            a~└── b~~    remark                                           § § a(b) [left out 1 line of other output…
            a~├── b~│~│       c                                           § from=outline § a(b(c))
            ¦  a~  └── b~    remark¦                                        § § a(b) [left out 1 line of other output…
            a~└── b~   c                                                  § § a(b,c)
            12:00:00.000 [INFO] a~12:00:00.001 [INFO] \\- b               § § a(b)
            2020-01-02 a~└── b                                            § § 2020-01-02 a(b)
            [INFO] nothing here                                           § § !there is no tree in this text…
            a~b                                                           § § !no line has a '/' or an indent…
            a                                                             § from=paths § a
            a::b~a::c                                                     § separator=:: § a(b,c)
            a/b\\c~"a/\\"d\\t"~"~"e                                       § from=paths § a(b\\c,"d\\t) " "e
            a/b~~a/c                                                      § max-nodes=2 § !3: there are more than 2 nodes…
            ¦# ![a](a.png)~## ![x](x.png) b~- c~  d~-~  - e¦              § § a(b(c d,(e)))
            ¦# a~- # b~  - c~> # quoted¦                                  § § a(b(c)) [left out 1 block…'quoted']
            a~===~- b                                                     § § a(b)
            - [a](a.md)~  - b                                             § § a(b)
            ---~# a remark~k: v~---~# a                                   § § a
            just words                                                    § from=md § !this Markdown has no headings or lists…
            """)
    void lines(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            [x] (a:1,b):2          § a.lisp § newick
            (a,b)                  § a.lisp § brackets
            (a b)                  § a.nwk  § brackets
            (a b);                 §        § newick
            (a b:1)                §        § newick
            (a)                    §        § newick
            (a,b(c)(d)(e))         §        § brackets
            (a,~b,~c)              §        § newick
            {a}                    §        § json
            "a","b"~"a","c"        §        § csv
            id,parent              §        § csv
            a,b~c,d~e              §        § csv
            a/b,c~a/d,e~a/f        §        § csv
            a/b,c~a/d~a/f          §        § paths
            a/b~ a/c~a/d~a/e~a/f   §        § paths
            a/b~ c~d~e             §        § outline
            a~ b~c~d~e             §        § outline
            a~\tb~\tc              §        § outline
            a~ name, id~ b         §        § outline
            a~└── b/c~d            § a.csv  § outline
            ¦# a¦                  §        § markdown
            ¦# a~# b¦              §        § markdown
            ¦# a~- b/c¦            §        § markdown
            graph a~  b            §        § outline
            """)
    void theFormatIsToldFromTheContentBeforeTheName(String text, String name, String format) throws IOException {
        List<TreeReader> judges = ServiceLoader.load(TreeReader.class).stream()
                .<TreeReader>map(reader -> new Judge(reader.get()))
                .sorted(Comparator.comparing(TreeReader::id))
                .toList();
        InputStream in = new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
        assertThat(new TreeLoader(judges)
                        .load(in, Objects.toString(name, ""), Options.DEFAULTS)
                        .format())
                .isEqualTo(format);
    }

    /** Detects like a given reader but then accepts any text, to test detection on fragments that are not trees. */
    private record Judge(TreeReader reader) implements TreeReader {
        @Override
        public String id() {
            return reader.id();
        }

        @Override
        public List<String> extensions() {
            return reader.extensions();
        }

        @Override
        public Match recognize(String head) {
            return reader.recognize(head);
        }

        @Override
        public Tree<String> read(Reader text, Options options, Consumer<String> notes) {
            return new NewickReader().parse("a;");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tre, newick",
        "nex, nexus",
        "jsonl, json",
        "tsv, csv",
        "gv, dot",
        "mm, freemind",
        "ptb, brackets",
        "text, outline",
        "md, markdown"
    })
    void aUsualEndingNamesItsFormat(String ending, String format) {
        assertThat(Reading.load(Specimens.BY_FORMAT.get(format), "from=" + ending)
                        .format())
                .isEqualTo(format);
    }

    @Test
    void commentsBecomeDataOfTheirOwnNodeOnly() {
        Tree<String> tree = Reading.load(
                        "(x[&lost=1]);[&R,top=1](a[&h={{1,2},{3,4}},q=\"x,{\",=0,&r=5\",s=6],b[remark]);", "tree=2")
                .tree();
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("{top=1}|{h={{1,2},{3,4}}, q=x,{, r=5\", s=6}|-");
        assertThat(Reading.column(
                        Reading.load("#NEXUS begin trees; tree t [&p=1] = (a);").tree(), Attribute.DATA))
                .isEqualTo("-|-");
    }

    @Test
    void onlyATreebanksNodesAreBareText() {
        assertThat(Reading.column(Reading.load("(S a)").tree(), Attribute.SHAPE))
                .isEqualTo("TEXT|TEXT");
        assertThat(Reading.column(Reading.load("(s a)").tree(), Attribute.SHAPE))
                .isEqualTo("-|-");
    }
}
