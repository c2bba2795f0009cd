package dev.espalier.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How words become flags: their spellings, files of flags, and what a shell gets. */
class CommandLineTest {
    private static final String TREE = "((a,b)x,c);";

    @TempDir
    Path folder;

    private static Run draw(String... flags) {
        return Run.of(
                TREE, Stream.concat(Stream.of("draw", "-"), Stream.of(flags)).toArray(String[]::new));
    }

    private String file(String name, String text) throws IOException {
        return "@" + Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -lradial                       | --layout radial
            -l=radial                      | --layout=radial
            -l hv -l radial                | -l radial
            -Omethod=inorder               | --option method=inorder
            --points --points=false        | --to svg
            --points=                      | --to svg
            --points=false --points=TRUE   | --points
            --sort -leaves                 | --sort=-leaves
            --drop a --drop c              | --keep b
            -o - --                        | --to svg
            """)
    void twoSpellingsDrawTheSame(String one, String other) {
        assertThat(draw(one.split(" ")).ok()).isEqualTo(draw(other.split(" ")).ok());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--", "-", "-lx", "--gap=3", "-1", "@", "@@x", "@nowhere", "${user.home}", "100%n", "a=b"})
    void aValueIsTakenAsItIs(String value) {
        assertThat(draw("--heading", value).ok()).contains(">" + value + "<");
        assertThat(draw("--heading=" + value).ok()).contains(">" + value + "<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --heading           | --heading needs its HEADING; see 'espalier draw --help'
            -l --points         | --layout needs its ID
            --points=maybe      | --points is a switch, and cannot be 'maybe'
            --points false      | 'false' is one word too many
            --directon=up       | unknown flag '--directon'; did you mean '--direction'?
            --dir up --help     | unknown flag '--dir'
            -- @nowhere         | '@nowhere' is one word too many
            @nowhere            | cannot read the flags in nowhere: no such file
            """)
    void misuseGetsOneLineAndStatusTwo(String flags, String message) {
        Run run = draw(flags.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains(message).hasLineCount(1);
    }

    @Test
    void aFileOfFlagsIsQuotedAsForAShell() throws IOException {
        String flags = file("figure", "\uFEFF" + """
                # The figure's flags\r
                --heading="Äpfel \\"und\\" 梨"  # it's shown above
                --title 'it'\\''s a'\\ tree \\
                --leaf-text '**{label}**\\n!' --inner-text ''
                --color-by label --palette a=#ff0000 --highlight #2 --link C:\\x""");
        assertThat(draw(flags).ok())
                .isEqualTo(draw(
                                "--heading",
                                "Äpfel \"und\" 梨",
                                "--title",
                                "it's a tree",
                                "--leaf-text",
                                "**{label}**\\n!",
                                "--inner-text",
                                "",
                                "--color-by",
                                "label",
                                "--palette",
                                "a=#ff0000",
                                "--highlight",
                                "#2",
                                "--link",
                                "C:\\x")
                        .ok());
    }

    @Test
    void aFileTakesThePlaceOfItsWordAndMayNameAnother() throws IOException {
        String outer = file("outer", "--points '" + file("inner", "-l hv --to json") + "'");
        assertThat(draw("-l", "radial", outer).ok()).contains("\"layout\":\"hv\"");
        assertThat(draw(outer, "-l", "radial").ok()).contains("\"layout\":\"radial\"");
        assertThat(draw("--heading", outer).ok()).contains("outer<");
    }

    @Test
    void aBadFileOfFlagsIsExplained() throws IOException {
        assertThat(draw(file("open", "--points\n--heading it's")).errors())
                .contains("open:2: the quote ' is never closed");
        assertThat(draw(file("loop", "'@" + folder.resolve("loop") + "'")).errors())
                .contains("does not name itself");
        assertThat(draw("@" + Files.writeString(folder.resolve("old"), "--heading é", ISO_8859_1))
                        .errors())
                .contains("not in UTF-8");
        assertThat(draw(file("debug", "--debug --root nobody")).errors()).contains("\tat ");
        assertThat(Run.of("", "@figure", "draw").errors()).contains("the command comes first");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource(delimiter = '|', textBlock = """
            dr                   | draw
            draw --direction r   | right
            draw -l lo           | lombardi
            view --no-           | --no-open
            draw --to t          | tikz
            convert --to t       | text
            generate cat         | caterpillar
            layouts h            | hv
            draw tr              | tree.nwk
            draw - --data tr     | tree.nwk
            """)
    void bashCompletes(String typed, String completed) throws IOException {
        file("tree.nwk", TREE);
        file("script", Run.of("", "completion").ok());
        String script =
                ". ./script; COMP_LINE=\"espalier $0\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                        + " _complete_espalier; echo ${COMPREPLY[@]}";
        Process bash = new ProcessBuilder("bash", "-c", script, typed)
                .directory(folder.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(completed);
    }

    @Test
    void theHelpAndTheManPageKeepSpecialCharacters() {
        assertThat(Run.of("", "draw", "--help").ok()).contains("height_95%_HPD", "'**{name}**\\n{title}'");
        assertThat(Run.of("", "man").ok())
                .contains(
                        ".SS espalier generate [FLAGS] KIND",
                        "\\fB\\-\\-no\\-open\\fR",
                        "\\(aq**{name}**\\en{title}\\(aq")
                .doesNotContain("@COMMANDS@");
    }
}
