package dev.espalier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
    @ParameterizedTest
    @CsvSource({"true, '<espalier: reading... 2 s<note;<espalier: reading... 3 s<'", "false, note;"})
    void showsOnlyOnATerminalAndMakesWayForMessages(boolean interactive, String expected) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ProgressLine progress = new ProgressLine(new PrintStream(errors, true, UTF_8), interactive);
        synchronized (progress) {
            progress.show("reading");
            progress.tick(2);
            progress.printAbove("note;");
            progress.tick(3);
            progress.stop();
        }
        assertThat(errors.toString(UTF_8).replace("\r\033[K", "<")).isEqualTo(expected);
    }

    @Test
    void showsTheStageOfTheLibraryUntilTheNextStep() {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ProgressLine line = new ProgressLine(new PrintStream(errors, true, UTF_8), true);
        synchronized (line) {
            line.show("laying out");
            for (int done = 0; done < 2; done++) {
                line.progressed("packing", done / 4.0);
                line.tick(done);
            }
            line.show("writing");
            line.tick(2);
            line.stop();
        }
        assertThat(errors.toString(UTF_8).replace("\r\033[Kespalier: ", "<"))
                .startsWith("<laying out (packing)... 0 s<laying out (packing, 25%)... 1 s<writing... 2 s");
    }
}
