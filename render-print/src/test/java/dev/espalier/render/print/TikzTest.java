package dev.espalier.render.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.SameAsPictureContract;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.ThemeContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TikzTest implements GeometryContract, LabelContract, ThemeContract, SameAsPictureContract, PageLimitContract {
    @Override
    public Renderer renderer() {
        return new TikzRenderer();
    }

    @Override
    public Sheet read(Output output) {
        return TikzReader.read(output);
    }

    @Override
    public double largestSideInPoints() {
        return 8000;
    }

    @Test
    void eachLineIsReadFromItsOwnEnd() {
        assertSameAsPicture(Specimens.twoDirections(), Options.DEFAULTS);
    }

    @Test
    void isChosenByItsNameAndEitherEnding() {
        assertThat(renderer().id()).isEqualTo("tikz");
        assertThat(renderer().extensions()).containsExactly("tex", "tikz");
    }

    @Test
    void onlyWhatPdflatexLacksIsReplacedAndNoted() {
        assertThat(labelled("Größe", "Łódź – “5 €”").notes()).isEmpty();
        Output output = labelled("é森", "Ħƀ");
        assertThat(output.notes()).singleElement().asString().contains("3 of the characters", "U+0126", "lualatex");
        assertThat(output.text().lines().filter(line -> line.contains("\\DeclareUnicodeCharacter")))
                .map(line -> line.replaceAll(".*\\{(\\w+)}.*", "$1"))
                .containsExactly("0126", "0180", "68EE");
    }

    @Test
    @Tag("large")
    void compilesToOnePage(@TempDir Path folder) throws IOException {
        String latin = IntStream.concat(IntStream.range('!', 0x7F), IntStream.range(0xA0, 0x180))
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        Output output = labelled("50% of $x_1^2 & {a} #\\end~ --", latin, "森 😀 –—‘’“”„…•€");
        Files.write(folder.resolve("t.tex"), output.bytes());
        Process latex;
        try {
            latex = new ProcessBuilder(
                            "pdflatex", "-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode", "t.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assertThat(Boolean.getBoolean("espalier.requireTools"))
                    .as("pdflatex is required")
                    .isFalse();
            System.err.println("Skipping the TikZ compilation test: pdflatex is not installed.");
            Assumptions.abort("pdflatex is not installed");
            return;
        }
        assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8))
                .contains("Output written on t.pdf (1 page");
    }

    private Output labelled(String... labels) {
        return Output.of(renderer(), Specimens.layered(Specimens.star(labels)));
    }
}
