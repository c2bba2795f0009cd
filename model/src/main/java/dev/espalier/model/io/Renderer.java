package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Writes drawings in one format. It must be stateless and deterministic, and is found by {@link ServiceLoader}. */
public interface Renderer {
    /** Returns the format's name on the command line. */
    String id();

    /** Returns the format's file extensions, in lower case, without the dot. */
    default List<String> extensions() {
        return List.of(id());
    }

    /** Returns the options it reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Writes a drawing, and leaves the stream flushed and open.
     *
     * @param notes receives warnings for the user, such as that labels were left out
     * @throws InputException if the drawing cannot be written in this format
     */
    void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes) throws IOException;

    /** Writes a drawing to a file, with the default options. */
    default void render(Drawing<?> drawing, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            render(drawing, Options.DEFAULTS, out, note -> {});
        }
    }

    /**
     * Returns a drawing as a string, for a text format such as SVG.
     *
     * @param notes receives the drawing's warnings, and the renderer's
     * @throws InputException if the drawing cannot be written in this format, or the format is not UTF-8 text
     */
    default String renderToString(Drawing<?> drawing, Consumer<String> notes) {
        drawing.warnings().forEach(notes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            render(drawing, Options.DEFAULTS, out, notes);
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(out.toByteArray())).toString();
        } catch (CharacterCodingException binary) {
            throw new InputException("the format " + id() + " is not text; write it to a stream or a file");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
