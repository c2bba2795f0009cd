package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    @TempDir
    Path folder;

    @Test
    void drawsAnExampleWithAllItsLabels() {
        Run run = Run.of("", "draw", Run.example("languages.json"));
        assertThat(run.ok()).startsWith("<?xml").contains(">Indo-European</text>", ">Sinhala</text>");
        assertThat(run.errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"newick", "json"})
    void readsBackWhatItGenerates(String format) {
        String tree = Run.of("", "generate", "binary", "--nodes", "500", "--seed", "3", "--to", format)
                .ok();
        assertThat(Run.of(tree, "info", "-", "--json").ok())
                .contains("\"format\": \"" + format, "\"roots\": 1", "\"nodes\": 500");
        assertThat(Run.of(tree, "check", "-", "--points").ok())
                .contains("ok    planar", "spread")
                .doesNotContain("FAIL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            drwa -                            | did you mean 'draw'
            draw - -l layerd                  | did you mean 'layered'
            draw - -l layered -O metod=tidy   | did you mean 'method'
            draw - -l layered -O method=tiddy | did you mean 'tidy'
            draw - --directon up              | did you mean '--direction'
            draw - --gap -1                   | --gap cannot be '-1'
            draw - -O method=inorder          | standard input: method=inorder needs a binary tree
            draw - --root z                   | no node has the id or label 'z'
            draw - -o tree.xyz                | no output format ends in '.xyz'
            draw missing.nwk                  | cannot read missing.nwk: no such file
            draw                              | FILE
            generate shrub                    | choose from random
            """)
    void badUsageGetsOneLineAndStatusTwo(String line, String message) {
        Run run = Run.of("(a,b,c);", line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aTreeWithLengthsGetsTheDendrogram() {
        assertThat(Run.of("(a:1,b:2);", "draw", "-", "--to", "json").ok()).contains("\"layout\":\"dendrogram\"");
        assertThat(Run.of("(a,b);", "draw", "-", "--to", "json").ok()).contains("\"layout\":\"layered\"");
    }

    @ParameterizedTest
    @CsvSource({"dendrogram, e-3", "dendrogram, e3", "circular, e-3", "circular, e3"})
    void theUnitOfLengthsChangesOnlyTheScaleBar(String layout, String unit) {
        String tree = "(A:1%s,a_very_long_species_name_with_strain_number:2%<s);";
        String plain = Run.of(tree.formatted(""), "draw", "-", "-l", layout).ok();
        String scaled = Run.of(tree.formatted(unit), "draw", "-", "-l", layout).ok();
        assertThat(scaled.lines().limit(2))
                .containsExactlyElementsOf(plain.lines().limit(2).toList());
        assertThat(scaled).contains(unit.equals("e3") ? ">500<" : ">0.0005<", "strain_number</text>");
    }

    @Test
    void anInvisiblePlaceholderTakesRoomAndIsNotPainted() {
        String svg = Run.of("digraph { a -> b; a -> x [style=invis]; x [style=invis] }", "draw", "-")
                .ok();
        assertThat(svg).containsOnlyOnce("class=\"edge\"").containsOnlyOnce("leaf");
    }

    @Test
    void aStackTraceNeedsDebug() {
        assertThat(Run.of("((a,b)(c,d));", "info", "-").errors())
                .startsWith("espalier: standard input:1:7: missing comma")
                .hasLineCount(1);
        assertThat(Run.of("((a,b)(c,d));", "info", "-", "--debug").errors()).contains("\tat ");
    }

    @Test
    void aFlagThatDoesNotApplyIsNeverIgnored() {
        assertThat(Run.of("(a,b);", "draw", "-", "--to", "json", "--theme", "dark", "--parent", "x")
                        .errors())
                .contains("--theme does not apply to json output", "--parent does not apply to newick input")
                .containsPattern("warning: .*--parent does not apply");
    }

    @Test
    void aFailedRunLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("tree.json"), "{\"name\": \"old\"}");
        assertThat(Run.of("(a,", "draw", "-", "-o", file.toString()).status()).isEqualTo(2);
        assertThat(Run.of("", "draw", file.toString(), "-o", file.toString()).errors())
                .contains("would replace the input");
        assertThat(file).content().contains("old");
        Run.of("(a,b);", "draw", "-", "-o", file.toString()).ok();
        assertThat(file).content().contains("espalier-drawing");
        assertThat(folder.toFile().list()).containsExactly("tree.json");
    }

    @Test
    void helpShowsExamplesAndLayoutsShowOptions() {
        assertThat(Run.of("", "--help").ok()).contains("Examples:", "generate");
        assertThat(Run.of("", "draw", "--help").ok()).contains("Examples:", "--level-gap");
        assertThat(Run.of("", "--version").ok()).matches("espalier \\d+\\.\\d+.*\\n");
        assertThat(Run.of("", "layouts", "layered").ok()).contains("reingold-tilford", "no two edges cross");
        assertThat(Run.of("", "layouts", "--json").ok()).contains("\"id\": \"layered\"");
    }

    @Test
    void aCheckWithNothingToJudgeDoesNotSayOk() {
        assertThat(Run.of("(a,b,c);", "check", "-", "-l", "radial", "--points").ok())
                .contains("n/a   labels-apart        does not apply");
        assertThat(Run.of("(a,b,c);", "check", "-", "-l", "radial").ok()).contains("ok    labels-apart");
    }

    @Test
    void aMindMapWithLengthsOfZeroIsPlanar() {
        String tree = "((a:0,b:0):0,(c:0,d:1):0,e:0,(f:1,g:0):0);";
        assertThat(Run.of(tree, "check", "-", "-l", "dendrogram", "--direction", "both")
                        .ok())
                .contains("ok    planar");
    }

    @Test
    void everyOptionOfALayoutShowsItsDefault() {
        assertThat(Run.of("", "layouts", "radial").ok()).contains("(default: auto)");
        assertThat(Run.of("", "layouts", "layered").ok()).containsPattern("cousin-gap: .*\\(default: the gap\\)");
    }
}
