package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    /** A tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            $ tree~a~├── b~│\u00A0\u00A0 └── \u001B[01;34mc\u001B[0m~└── d -> e~~1 directory, 2 files § a(b(c),d -> e)
            a~|-- b~|   `-- c~`-- d                                                         § a(b(c),d)
            Folder PATH listing~C:.~│   x.txt~│~├───b~│       c~│~└───d                     § C:.(x.txt,b(c),d)
            app@1.0.0 /srv/app~├─┬ b@1~│ └── c@2~└── d@3~~npm ERR! missing                  § app@1.0.0(b@1(c@2),d@3)
            [INFO] --- dependency:3:tree @ a ---~[INFO] g:a~[INFO] +- g:b~[WARNING] old~[INFO] |  \\- g:c~[INFO] \\- g:d~[INFO] ------~[INFO] --- dependency:3:tree @ e ---~[INFO] g:e~[INFO] BUILD SUCCESS § g:a(g:b(g:c),g:d) g:e
            a~\tb, c~\t\t- d~\t\t- e~f                                                     § a(b, c(d,e)) f
            ---~title: t~---~# a~text~```~# no~```~1. [x] `b`~   - c &amp; d~### e          § a(b(c & d),e)
            .~./a~./a/b c.txt~"./caf\\303\\251"                                             § .(a(b c.txt),café)
            C:\\a\\b~C:\\a\\c                                                               § C:(a(b,c))
            ( (S (NP a) (, ,) (: ;) (`` ") (-LRB- -LRB-)) )                                 § (S(NP(a),,(,),:(;),``("),-LRB-(()))
            ; lisp~(define (f x) ; why~ '(a "b) c"))                                        § define(f(x),a("b) c"))
            [S [NP a] [VP b]]                                                               § S(NP(a),VP(b))
            ¦#nexus~BEGIN TAXA; TAXLABELS a 'b c'; END; begin x; it's; end;~Begin Trees; Tree * t=(2,1)2;¦ § 2(b c,a)
            """)
    void reads(String text, String expected) {
        assertThat(Reading.outline(text.replace('~', '\n'))).isEqualTo(expected);
    }

    @Test
    void eachTreesBlockHasItsOwnTranslation() {
        String text =
                "#NEXUS\nbegin trees; translate 1 a, 2 'b,c'; tree x = (1,2)1; end;\nbegin trees; tree y = (1,2); end;";
        assertThat(Reading.outline(text)).isEqualTo("1(a,b,c)");
        assertThat(Reading.outline(text, "tree=2")).isEqualTo("(1,2)");
    }

    @Test
    void errorsNameThePlace() {
        Reading.assertRefused("(S (NP a)\n (VP b)", "1:1: this bracket is never closed");
        Reading.assertRefused("(S (NP a)))", "1:11:", "closes nothing");
        Reading.assertRefused("sequenceDiagram\n  A ->> B: hello", "Mermaid");
        Reading.assertRefused("init─┬─cron\n     └─sshd", "pstree");
        Reading.assertRefused("#NEXUS\nbegin data; end;", "no tree");
    }
}
