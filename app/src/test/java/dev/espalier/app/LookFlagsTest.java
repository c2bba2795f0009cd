package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookFlagsTest {
    private static final String TREE =
            "((a[&kind=x,mass=1]:1,b[&kind=y,mass=4]:1)'this as that':1,c[&kind=x,mass=9]:1);";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --text       | <{kind}>         | >&lt;y&gt;</text>
            --leaf-text  | *{label}*        | <tspan font-style="italic">a</tspan>
            --inner-text | {leaves} leaves  | >2 leaves</text>
            --edge-text  | {mass:.1f}       | >9.0</text>
            --link       | {label}.html     | <a href="b.html">
            --tooltip    | of {kind}        | <title>of y</title>
            --color-by   | KIND             | "bold">kind</tspan>
            --size-by    | sum(mass)        | "bold">sum(mass)</tspan>
            --width-by   | mass             | stroke-width="8.4"
            --track      | kind,mass:text   | >9</text>
            --track      | mass             | class="cell"
            --track      | kind..mass       | "bold">kind, mass</tspan>
            --highlight  | mrca(a,b)        | stroke="#e03e00"
            --shade      | this as that     | "bold">this as that</tspan>
            --shade      | kind=x as Ex     | "bold">Ex</tspan>
            --heading    | A & B            | "bold">A &amp; B</tspan>
            """)
    void eachFlagShowsInThePicture(String flag, String value, String mark) {
        Run run = Run.of(TREE, "draw", "-", flag, value);
        assertThat(run.ok()).contains(mark);
        assertThat(run.errors()).isEmpty();
        assertThat(Run.of(TREE, "draw", "-").ok()).doesNotContain(mark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --text      | {kind        | --text: at character 1
            --color-by  | knid         | did you mean 'kind'
            --palette   | virdis       | did you mean 'viridis'
            --size-by   | kind         | no number
            --track     | mass:baar    | did you mean 'bar'
            --color-scale | mass as domain=1,1 | --color-scale: at character 9
            --highlight | label~(      | regular expression is wrong
            --shade     | nobody       | no node has the id or label
            --data      | missing.csv  | cannot read missing.csv
            """)
    void aWrongValueGetsOneLineAndStatusTwo(String flag, String value, String message) {
        Run run = Run.of(TREE, "draw", "-", flag, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message).hasLineCount(1);
    }

    @Test
    void tablesAreJoinedInTurnAndInfoListsTheirFields() throws IOException {
        Path hosts = Files.writeString(folder.resolve("hosts.csv"), "name,host\na,bat\nb,bat\nz,cat\n");
        Path ages = Files.writeString(folder.resolve("ages.tsv"), "age\na\t3\nb\t4\nc\t5\n");
        Run run = Run.of(TREE, "info", "-", "--data", hosts.toString(), "--data", ages.toString());
        assertThat(run.ok()).containsIgnoringWhitespaces("host text 2", "age number 3", "leaves number 5");
        assertThat(run.errors())
                .contains("hosts.csv", "namely 'z'", "namely 'c'")
                .hasLineCount(2);
    }

    @Test
    void aSheetThatMayBeForTheDataIsNotCalledUnused() throws IOException {
        for (String name : new String[] {"hosts.xlsx", "hosts.csv"}) {
            Path table = Files.writeString(folder.resolve(name), "name,host\na,bat\n");
            String errors = Run.of(TREE, "info", "-", "--data", table.toString(), "--sheet", "2")
                    .errors();
            assertThat(errors.contains("--sheet does not apply")).as(errors).isEqualTo(name.endsWith("csv"));
        }
    }

    @Test
    void anOutputNeverReplacesATable() throws IOException {
        Path table = Files.writeString(folder.resolve("hosts.json"), "[{\"name\": \"a\", \"host\": \"bat\"}]");
        assertThat(Run.of(TREE, "draw", "-", "--data", table.toString(), "-o", table.toString())
                        .errors())
                .contains("would replace");
        assertThat(table).content().contains("bat");
    }

    @Test
    void briefHelpFitsAScreenAndFullHelpIsGrouped() {
        assertThat(Run.of("", "draw", "-h").ok().lines().count()).isLessThanOrEqualTo(24);
        assertThat(Run.of("", "draw", "--help").ok())
                .containsSubsequence("Reading:", "--from", "Layout:", "--gap", "Data on the tree:", "--track");
    }
}
