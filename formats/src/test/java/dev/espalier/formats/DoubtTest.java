package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Facts beat guesses, guesses say what they took, and a result that looks wrong is not used. */
class DoubtTest {
    private static Loaded load(String text, String name) {
        return Reading.load(text.replace('~', '\n').getBytes(UTF_8), name == null ? "" : name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            - Errands:~  - Stamps: 4                            § a.md   § markdown § Errands:(Stamps: 4)
            ¦# Log~## Run~```~begin trees;~tree t=(a,b);~end;~```¦ § a.md § markdown § Log(Run)
            ¦+++~# draft~title = "x"~+++~# Top~## Part¦          § a.md   § markdown § Top(Part)
            red: [rose, poppy]~blue: [iris, flax]               § a.yaml § yaml     § red(rose,poppy) blue(iris,flax)
            src~└── main                                        § a.md   § outline  § src(main)
            ¦#NEXUS~begin trees; tree t=(a,b)c; end;¦           § a.md   § nexus    § c(a,b)
            ¦# Stock~# Monday~~Nails~  Long~  Short~Glue~  Wood¦ §        § outline  § Nails(Long,Short) Glue(Wood)
            News~====~ * One~   and~   more~   text~   here~ * Two § a.txt § markdown § News(One and more text here,Two)
            x/app x/db@2~x/db@2 x/log@1~x/app x/web@3           § a.txt  § aligned  § x/app(x/db@2(x/log@1),x/web@3)
            """)
    void theRightReaderIsTaken(String text, String name, String format, String tree) {
        Loaded loaded = load(text, name);
        assertThat(loaded.format()).isEqualTo(format);
        assertThat(Reading.outline(loaded.tree())).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a~  b            § read it as an outline, by its indents
            1 a~1.1 b        § read it as an outline, by its section numbers
            a~└── b          § read it as an outline, by its drawn branches
            a/b~a/c          § read it as paths parted by '/'
            a;b 3~a;c 4      § read it as paths parted by ';', each with a count
            """)
    void aGuessSaysWhatItTook(String text, String note) {
        assertThat(load(text, "").notes()).containsExactly(note);
    }

    @Test
    void onlyASignatureAtTheStartIsCertain() {
        String prose = "Some words first.\n\n";
        for (String text : List.of(
                "#NEXUS\nbegin trees;",
                "digraph { a }",
                "<opml>",
                "@startwbs\n* a",
                "mindmap\n a",
                "(a:1,b:1):1;",
                "a\n└── b")) {
            assertThat(ServiceLoader.load(TreeReader.class))
                    .as(text)
                    .noneMatch(reader -> reader.recognize(prose + text) == Match.CERTAIN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            Join~  -> Scan left~  -> Scan right                     § markup § Join(-> Scan left,-> Scan right)
            Report~--------~  Costs~  Gains                         § markup § Report --------(Costs,Gains)
            chart~  a --> b~  b --> c                               § markup § chart(a --> b,b --> c)
            One more.~And more.~We met.~We ate.~We sang.~We left.~It rained.~It stopped.~All was well.~The end came.~ Quite. § roots with no children § One more. And more. We met. We ate. We sang. We left. It rained. It stopped. All was well. The end came.(Quite.)
            """)
    void aWrongLookingGuessIsRefusedAndTheUserCanInsist(String text, String sign, String insisted) {

        Reading.assertOutcome(text, null, "!as outline, …" + sign + "…`from=outline`…");
        assertThat(Reading.outline(Advice.follow(text.replace('~', '\n'), "").tree()))
                .isEqualTo(insisted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            NAME TYPE~loop0 loop~sda disk~└─sda1 part~sr0 rom      § loop0 loop sda disk(sda1 part) sr0 rom [left out 1 line…
            a==1.0~b==2.0~└── c==3.0~d==4.0                        § a==1.0 b==2.0(c==3.0) d==4.0
            $ tree~src~└── a~Done                                  § src(a) [left out 2 lines…
            app v1~├── a v1~│   [build-dependencies]~│   └── cc v1~└── b v1~[dev-dependencies]~└── t v1 § app v1(a v1([build-dependencies](cc v1)),b v1,[dev-dependencies](t v1))
            |--- x <= 1~|   |--- class: 0~|--- x >  1~|   |--- class: 1 § (x <= 1(class: 0),x >  1(class: 1))
            a~├── b~??  └── c~└── d                                § !3: this line has other text before its branch…
            9f2c  doc/a.md~77ab  doc/b.md                          § !the lines have other text before their paths…
            1 doc/a~22 doc/b~3 doc/c~4 doc/d                       § !the lines have other text before their paths…
            . /usr/a.h~.. /usr/b.h                                 § !the lines have other text before their paths…
            01 Jazz/a~02 Folk/b~03 Soul/c~04 Funk/d                § 01 Jazz(a) 02 Folk(b) 03 Soul(c) 04 Funk(d)
            Pets / Dogs~Pets / Cats                                § Pets(Dogs,Cats)
            ¦ 57 a~241 b~  7 c¦                                    § !the lines have numbers before them…
            ¦   ______ Oak~__|~  |______ Elm¦                      § !as outline, a label would still hold markup…
            Call(~  name=f,~  args=[~    1])                       § !as outline, a label would still hold markup…
            ¦# Made by a tool.~# Do not edit.~a = 1~b = 2~c = 3¦   § !as markdown, only 2 of its 5 values would be used…
            {"name":"Ann","father":{"name":"Bo","father":{"name":"Cy","mother":{"name":"Di"}}}} § Ann(Bo(Cy(Di)))
            {"name":"app","lockfileVersion":3,"packages":{}}       § !this is a flat lock file of npm…
            path,size~a/b,1~a/c,2~2 files,                          § a(b,c) […left out the summary on line 4…
            ?? doc/a~?? src/b                                      § !the lines have other text before their paths…
            ann:x:/home/ann~bo:x:/home/bo                          § !the lines have other text before their paths…
            C:/doc/a~C:/doc/b                                      § C:(doc(a,b))
            ¦CPU NODE  ON~  0    0  yes~  1    0  yes¦             § !the lines have numbers before them…
            name,a,b~x,0,0.260869~y,0.260869,0~z,0.5,0.25          § !no column names a parent or holds paths…
            Home & Garden~Home & Garden/Tools~Arts & Crafts        § Home & Garden(Tools) Arts & Crafts…
            ¦  QUERY PLAN~--------~ Sort~   ->  Scan¦              § !this is the text form of an EXPLAIN…
            link~└── here -> there                                 § link(here -> there)
            Hash Join  (cost=1.0..2.0 rows=1)~  Hash Cond: a       § !this is the text form of an EXPLAIN…
            booster[0]:~0:[f<1] yes=1,no=2~ 1:leaf=1~ 2:leaf=2     § !this is a text dump of XGBoost…
            run;read 4 5~run;write 1 0                             § !this is a list of folded stacks with two counts…
            """)
    void theOutputOfProgramsIsReadRightOrRefused(String text, String expected) {
        Reading.assertOutcome(text, null, expected);
    }

    @Test
    void theFilesOfAFolderHaveTheirSizes(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("b.txt"), "seven b");
        Tree<String> tree = TreeLoader.installed().load(folder).tree();
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("-|-|{size=7}");
    }
}
