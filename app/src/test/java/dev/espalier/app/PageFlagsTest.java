package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageFlagsTest {
    private static final String STAFF = Run.example("botanic-garden.csv");
    private static final String LISTING = "app\n+--- core\n|    \\--- util\n\\--- web\n";

    @ParameterizedTest
    @ValueSource(strings = {"languages.json", "botanic-garden.csv", "orchard.nwk", "pruning.dot"})
    void theFlagsThatTheNoteNamesGiveTheSamePicture(String file) {
        List<String> args = new ArrayList<>(List.of("draw", Run.example(file), "--page", "120x80mm"));
        Run chosen = Run.of("", args.toArray(String[]::new));
        String note = chosen.errors()
                .lines()
                .filter(line -> line.contains(" pt with "))
                .findFirst()
                .orElseThrow();
        args.addAll(Splitter.on(' ').splitToList(note.substring(note.indexOf(" with ") + 6)));
        assertThat(Run.of("", args.toArray(String[]::new)).ok()).isEqualTo(chosen.ok());
    }

    @Test
    void everyFormatHasThePagesSize() throws IOException {
        Function<String, Run> draw = format -> Run.of("", "draw", STAFF, "--page", "4x3in", "--to", format);
        assertThat(draw.apply("svg").ok()).contains("width=\"384\" height=\"288\"");
        assertThat(draw.apply("tikz").ok()).contains("paperwidth=288bp, paperheight=216bp");
        ByteBuffer png = ByteBuffer.wrap(draw.apply("png").bytes());
        assertThat(List.of(png.getInt(16), png.getInt(20))).containsExactly(384, 288);
        assertThat(draw.apply("html").errors()).contains("--page does not apply to html");
    }

    @Test
    void severalPagesNeedAPdf() {
        Run run = Run.of("", "draw", STAFF, "--pages");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).contains("-o FILE.pdf");
    }

    @Test
    void aListingIsIndentedUnlessItsFlagsWereWrittenForLayers() {
        Function<String, String> layout = flags ->
                Run.of(LISTING, ("check - " + flags).strip().split(" ")).ok().replaceFirst("(?s) .*", "");
        assertThat(Stream.of("", "-O columns=2", "-O method=preorder", "-O gap=3", "--direction right", "--points")
                        .map(layout))
                .containsExactly("indented", "indented", "layered", "layered", "layered", "layered");
    }

    @Test
    void onlyAVeryLongPictureIsToldOfPages() {
        String tree = Run.of("", "generate", "random", "--nodes", "2000").ok();
        assertThat(Run.of(tree, "draw", "-").errors()).contains("--page a4");
        assertThat(Run.of(tree, "draw", "-", "--to", "html").errors()).isEmpty();
        assertThat(Run.of("", "draw", STAFF).errors()).isEmpty();
    }

    @Test
    void aFileThatIsNotWhatItsNameSaysGetsAnErrorOrANote(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tabs.yaml"), "root:\n  a:\n\tx: 1\n  b: [c, d]\n");
        assertThat(Run.of("", "info", file.toString()).errors())
                .contains("tabs.yaml:3:1: this is not valid YAML", "--from outline");
        Path newick = Files.writeString(folder.resolve("tree.yaml"), "((a,b),c);");
        assertThat(Run.of("", "info", newick.toString()).errors()).contains("though its name says yaml");
    }

    @Test
    void rowsOnBothSidesFitANarrowPage() {
        String tree = Run.of("", "generate", "random", "--nodes", "300").ok();
        String[] draw = {
            "draw", "-", "-l", "indented", "--direction", "both", "--page", "70x900", "--text", "x".repeat(40)
        };
        assertThat(Run.of(tree, draw).ok()).contains("width=\"70\" height=\"900\"");
    }
}
