package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClosedPipeTest {
    /** Long enough to overflow a writer's buffer. */
    private static final String TREE = "(" + (("oak".repeat(30) + ",").repeat(1000)) + "elm);";

    static Stream<String> commands() {
        Services services = new Services(List.of(), Terminal.silent());
        return Stream.concat(
                services.writers().stream().map(writer -> "convert - --to " + writer.id()),
                services.renderers().stream().map(renderer -> "draw - --page a4 --to " + renderer.id()));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aReaderThatHasLeftIsNoError(String command) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(TREE.getBytes(UTF_8)), closed, errors, false);
        assertThat(new Main(terminal).run(command.split(" "))).isZero();
        assertThat(errors.toString(UTF_8)).doesNotContain("pipe");
    }
}
