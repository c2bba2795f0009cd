package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReshapeFlagsTest {
    private static final String TREE = "((a:1,b:2)90:1,(c:1,(d:1,e:1)40:1)75:1,f:6);";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --reroot f                                     | (f:3,((a:1,b:2)90:1,(c:1,(d:1,e:1)40:1)75:1):3);
            --sort leaves --contract support<50 --drop a   | (b:3,f:6,(c:1,d:2,e:2)75:1);
            --keep a --keep f --reroot midpoint            | (f:4.5,a:3.5);
            --sort=-length --sort=-label --root mrca(c,e)  | (c:1,(e:1,d:1)40:1)75:1;
            --max-depth 1 --drop f                         | ([&support=90,folded=2]:1,[&support=75,folded=4]:1);
            """)
    void stepsApplyInTheirOwnOrderWhateverThatOfTheFlags(String flags, String newick) {
        assertThat(Run.of(TREE, ("convert - " + flags).split(" ")).ok()).isEqualTo(newick + "\n");
    }

    @Test
    void selectorsSeeTheTablesFieldsAndAFoldMayBeNamed() throws IOException {
        Path table =
                Files.writeString(folder.resolve("hosts.csv"), "name,host\na,bat\nb,bat\nc,cat\nd,cat\ne,cat\nf,cat\n");
        Run run = Run.of(
                TREE,
                "convert",
                "-",
                "--data",
                table.toString(),
                "--reroot",
                "host=bat",
                "--fold",
                "mrca(c,f) as Cats",
                "--to",
                "text");
        assertThat(run.ok()).isEqualTo(".\n├── 90\n│   ├── a\n│   └── b\n└── Cats +6\n");
        assertThat(run.errors()).isEmpty();
    }

    @Test
    void anUndirectedTreeStillHangsFromItsRoot() {
        assertThat(Run.of("graph { a -- b -- c }", "convert", "-", "--root", "b")
                        .ok())
                .isEqualTo("(a,c)b;\n");
    }

    @Test
    void theOutputsNameChoosesTheNotation() {
        Path file = folder.resolve("tree.gv");
        Run.of(TREE, "convert", "-", "-o", file.toString()).ok();
        assertThat(file).content().startsWith("digraph");
        assertThat(Run.of(TREE, "convert", "-", "-o", folder.resolve("tree.svg").toString())
                        .errors())
                .contains("no notation ends in", "use draw");
        assertThat(Run.of(TREE, "convert", "-", "--to", "nwick").errors()).contains("did you mean 'newick'");
        assertThat(Run.of(TREE, "convert", "-", "--drop", "z").errors()).contains("--drop: no node has");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --to newick   | (n1,n2)n0;~
            --unlabeled   | (,);~
            --to json     | {"name":"n0","children":[{"name":"n1"},~{"name":"n2"}]}~
            --to dot      | digraph {~n0~n0 -> n1~n0 -> n2~}~
            """)
    void generatedTreesGoThroughTheSameWriters(String flags, String text) {
        assertThat(Run.of("", ("generate star --nodes 3 " + flags).split(" "))
                        .ok()
                        .replace('\n', '~'))
                .isEqualTo(text);
    }

    @Test
    void anglesMayGoByAField() {
        String[] check = {"check", Run.example("botanic-garden.csv"), "-l", "lombardi", "-O", "angles=sum(staff)"};
        assertThat(Run.of("", check).ok()).contains("ok    prescribed-angles");
        assertThat(Run.of(TREE, "draw", "-", "-l", "lombardi", "-O", "angles=sum(depth)")
                        .ok())
                .isNotEqualTo(Run.of(TREE, "draw", "-", "-l", "lombardi", "-O", "angles=leaves")
                        .ok());
        assertThat(Run.of(TREE, "draw", "-", "-l", "lombardi", "-O", "angles=lenght")
                        .errors())
                .contains("did you mean 'length'");
        assertThat(Run.of("(a[&w=1],(b[&w=2],c[&w=3]));", "draw", "-", "-l", "lombardi", "-O", "angles=w")
                        .errors())
                .contains("angles=sum(w)");
    }

    @Test
    void whatAPictureOrACheckLeavesOutIsSaid() {
        assertThat(Run.of(TREE, "draw", "-", "-l", "convex").errors()).contains("-O lengths=weights");
        assertThat(Run.of(TREE, "draw", "-", "-l", "convex", "-O", "lengths=auto")
                        .errors())
                .isEmpty();
        assertThat(Run.of("(a,b);", "draw", "-", "-l", "circular", "-O", "axis=age")
                        .errors())
                .contains("there is no axis");
        assertThat(Run.of("digraph { a -> b -> c; a -> c }", "check", "-", "--cross-links")
                        .ok())
                .contains("the tree's own edges");
    }
}
