package dev.espalier.app;

import dev.espalier.app.web.Latest;
import dev.espalier.model.Options;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files of a view. They are read again only when one was saved, or the flags of reading change. */
final class Source {
    private final List<Path> files;
    private final Services services;
    private final InputStream standardInput;
    private @Nullable Reading last;

    Source(Arguments started, Services services, InputStream in) {
        this.services = services;
        files = Input.files(started);
        // It can be read only once, so all that is read is kept.
        standardInput = new BufferedInputStream(in);
        standardInput.mark(Integer.MAX_VALUE);
    }

    /** Returns a text that changes whenever a file does. */
    String stamp() {
        return files.stream().map(Source::stamp).collect(Collectors.joining(" "));
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return now.isOther()
                    ? "pipe"
                    : now.lastModifiedTime() + "/" + now.size() + "/" + Objects.hashCode(now.fileKey());
        } catch (IOException gone) {
            return "none";
        }
    }

    /** Returns the whole tree with its data and its {@link Keys}, and repeats what was said while it was read. */
    synchronized Reading read(Arguments arguments, Terminal terminal) throws IOException {
        List<Object> basis = List.of(
                stamp(),
                arguments.given(Options.DEFAULTS, services.loader().options()).toString(),
                arguments.given(Options.DEFAULTS, Input.JOINING).toString());
        // What changes deep in a folder leaves no trace at its top.
        if (last == null || !last.basis.equals(basis) || Files.isDirectory(files.get(0))) {
            Latest.check();
            List<String> said = new ArrayList<>();
            standardInput.reset();
            Input input = Input.load(arguments, services, new Terminal(standardInput, said::add));
            Input keyed = new Input(input.name(), input.format(), Keys.given(input.tree()));
            last = new Reading(basis, said, keyed, Fields.of(input.tree()).all());
        }
        last.said.forEach(terminal::say);
        return last;
    }

    /** What was read, and from what. */
    record Reading(List<Object> basis, List<String> said, Input input, List<Field> fields) {}
}
