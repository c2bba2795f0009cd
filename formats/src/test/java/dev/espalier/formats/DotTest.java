package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            ¦# x~digraph { // y~ a /* * / **/ -> b_1.2 };¦               § § a(b_1.2)
            digraph { "node" -> "a\\~b" -> "c\\\\d" -> <e> }             § § node(ab(c\\d(e)))
            digraph { a -> b [x; y=1, z][label=c] }                      § § a(b)
            digraph { a, b [label=x] {c} [label=y] }                     § § x x c
            digraph { a -> {b b} }                                       § § a(b)
            digraph { a -> b a -> b a -> b }                             § § a(b) [merged 2 repeated edges]
            graph { a -- b -- a }                                        § § a(b) [merged 1 repeated edge]
            digraph { b -> a c -> a }                                    § § a(b,c) [the edges point at the root…
            digraph { "a&amp;b" -> "c\\nd" }                             § § a&b(c~d)
            digraph { a [shape=record label="x|{y|<p> z}|"] }            § § x | y | z
            digraph { a [shape=Mrecord label="{x|y\\|z}"] }              § § x~y|z
            digraph { a [shape=record label=<x|y>] b [label="x|y"] }     § § x|y x|y
            digraph { a [label=<<tr><td>x</td><td>y</td></tr><tr>z</tr>>] } § § x y~z
            digraph { a:e -> b a -> c a:w -> d }                         § § a(d,c,b)
            graph { a -- b [label=x] b [label=c] }                       § root=c § c(a)
            graph { a } graph { b }                                      § § a [the input has 2 trees…
            graph { a } graph { b }                                      § tree=2 § b
            graph { a }                                                  § tree=2 § !the input has 1 tree; leave `tree` out
            digraph { a -> b -> a }                                      § spanning § a(b) [`spanning` left out 1 edge of 2]
            digraph { c b -> c a -> b -> a }                             § spanning § b(c,a) [`spanning` left out 1 edge of 3]
            """)
    void reads(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            digraph { }                               § § !the input has no nodes…
            digraph {~ a                              § § !2:3: expected a statement or '}' but found the end of the input…
            digraph { a [label=] }                    § § !1:20: expected a name but found ']'…
            digraph { subgraph s a }                  § § !1:22: expected '{' but found 'a'…
            digraph g a                               § from=dot § !1:11: expected '{'…
            tree { a }                                § from=dot § !1:1: expected 'graph' or 'digraph'…
            digraph { a "b }                          § § !1:13: this quote is never closed…
            digraph { a "b" + c }                     § § !1:19: expected a quoted string after '+' but found 'c'…
            digraph { a <b<c> }                       § § !1:13: this HTML label is never closed…
            digraph { a / b }                         § § !1:13: this '/' starts no comment…
            digraph { a /* b }                        § § !1:13: this '/' starts no comment, or one that is never closed…
            digraph { a - b }                         § § !1:13: expected a statement or '}' but found '-'…
            digraph { a -> a b -> b }                 § § !1: …'a' is linked to itself, and there is 1 more edge too many; mend…
            digraph { a -> a b -> b c -> c }          § § !…and there are 2 more edges too many…
            digraph { a [label=A] a -> a }            § § !1: this is not a tree: 'A' ['a'] is linked to itself; mend…
            digraph { a->b->c->d->e->f->g->h->a }     § § !…a cycle through 'a' (line 1), 'b'…'h' (line 1); mend…
            digraph { a->b->c->d->e->f->g->h->i->a }  § § !…'h' (line 1) and 1 more; mend…
            digraph { x->y b->x a->b->a }             § § !…'x' hangs from 'b', which is on or below a cycle…
            """)
    void refuses(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            a [shape=box] b [shape=Diamond] c [shape=plain] d [shape=Mrecord] e [color=red] § SHAPE § BOX|DIAMOND|TEXT|ROUNDED|-
            a [shape=point] b [style=invis] c                                  § SHAPE      § DOT|DOT|-
            a [shape=point] b [style=invis] c                                  § LABEL      § ||c
            a [style=filled] b [style=invis] c [fillcolor=red]                 § FILL       § lightgrey|none|-
            a [color="#A1B2C3"] b [style=invis] c [color="/x11/Red3;0.5"]      § STROKE     § #a1b2c3|none|#cd0000
            a [color=".25,.5,.8"] b [color=".6 1 1"] c [color="1 0 0"]         § STROKE     § #99cc66|#0066ff|#000000
            a [fontcolor=grey100] b                                            § TEXT_COLOR § #ffffff|-
            a [tooltip=x] b [color=red]                                        § DATA       § {tooltip=x}|-
            edge [color=red] a -> b a -> c [style=invis] a -> d [label=x]      § EDGE_COLOR § -|red|none|red
            a -> b [label="\\T \\H \\E"] a -> c [color=red] a -> d [xlabel=x]  § EDGE_LABEL § -|a b a->b|-|x
            a:nw -> b -> c [color=red] c -> d [tailport=Right]                 § SIDE       § -|LEFT|-|RIGHT
            a [shape=record label="<p>|<q>|<s>"] a:s -> d a:q -> c a:p -> b    § SIDE       § -|LEFT|-|RIGHT
            RankDir=LR a -> b                                                  § DIRECTION  § RIGHT|-
            graph [rankdir=lr] a                                               § DIRECTION  § RIGHT
            { rankdir=LR } a                                                   § DIRECTION  § -
            """)
    void keeps(String statements, String attribute, String expected) throws ReflectiveOperationException {
        assertThat(Reading.column(Reading.load("digraph {" + statements + "}").tree(), (Attribute<?>)
                        Attribute.class.getField(attribute).get(null)))
                .isEqualTo(expected);
    }

    @Test
    void edgesCountTowardTheLimitOnNodes() {
        Reading.assertOutcome("digraph {" + "a -> b ".repeat(20) + "}", "max-nodes=2", "!…`max-nodes`");
    }
}
