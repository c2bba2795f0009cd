package dev.espalier.picture.readback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What a renderer wrote, and what it told the user. */
public record Output(byte[] bytes, List<String> notes) {
    public static Output of(Renderer renderer, Drawing<?> drawing) {
        return of(renderer, drawing, Options.DEFAULTS);
    }

    /** Renders through a buffer that nobody else flushes, since a renderer must leave its stream flushed and open. */
    public static Output of(Renderer renderer, Drawing<?> drawing, Options options) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutputStream buffered = new BufferedOutputStream(bytes, 1 << 18) {
            @Override
            public void close() {
                throw new AssertionError("the renderer closed its caller's stream");
            }
        };
        List<String> notes = new ArrayList<>();
        try {
            renderer.render(drawing, options, buffered, notes::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(renderer.options()).as("the options that it declares").containsAll(options.given());
        return new Output(bytes.toByteArray(), notes);
    }

    public String text() {
        return new String(bytes, UTF_8);
    }
}
