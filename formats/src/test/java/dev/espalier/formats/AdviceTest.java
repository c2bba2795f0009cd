package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a refusal says to do must lead to the right tree. */
class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            Tools~  Saw: sharp~  Axe                                 § a.yaml § Tools(Saw: sharp,Axe)
            import os~def f(x):~  return g(x)                        §        § import os def f(x):(return g(x))
            1\tOwls\towl\tN\t_\t_\t2\tnsubj\t_\t_~2\thunt\thunt\tV\t_\t_\t0\troot\t_\t_ § § hunt(Owls)
            Old  Maps/a~Old  Maps/b                                  §        § Old  Maps(a,b)
            ¦ 9 Oak~10 Elm¦                                          §        § 9 Oak 10 Elm
            Oak~Elm                                                  §        § Oak Elm
            digraph { a -> b -> d; a -> c -> d }                     §        § a(b(d),c)
            """)
    void theOptionsThatARefusalNamesGiveTheTree(String text, String name, String tree) {
        assertThat(Reading.outline(Advice.follow(text.replace('~', '\n'), name == null ? "" : name)
                        .tree()))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            init-+-cron~     `-sshd---bash   § pstree -a    § init~  |-cron -f~  `-sshd~      `-bash § init(cron -f,sshd(bash))
            Sort  (cost=1.0..2.0)~  Key: a  § FORMAT JSON  § [{"Plan":{"Node Type":"Sort","Plans":[{"Node Type":"Seq Scan"}]}}] § Sort(Seq Scan)
            {"lockfileVersion":3}           § npm ls       § {"name":"app","dependencies":{"ms":{"version":"2"}}} § app(ms)
            """)
    void theOutputThatARefusalAsksForIsRead(String refused, String advice, String instead, String tree) {
        Reading.assertOutcome(refused, null, "!…" + advice + "…");
        assertThat(Reading.outline(instead.replace('~', '\n'))).isEqualTo(tree);
    }
}
