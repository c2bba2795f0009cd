package dev.espalier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    @ParameterizedTest
    @CsvSource({"true, '<espalier: reading... 2 s<note;<espalier: reading... 3 s<'", "false, note;"})
    void showsOnlyOnATerminalAndMakesWayForMessages(boolean interactive, String expected) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Progress progress = new Progress(new PrintStream(errors, true, UTF_8), interactive);
        synchronized (progress) {
            progress.show("reading");
            progress.tick(2);
            progress.printAbove("note;");
            progress.tick(3);
            progress.stop();
        }
        assertThat(errors.toString(UTF_8).replace("\r\033[K", "<")).isEqualTo(expected);
    }
}
