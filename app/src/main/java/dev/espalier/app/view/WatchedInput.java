package dev.espalier.app.view;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.commands.Input;
import dev.espalier.app.plugins.Services;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Options;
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
final class WatchedInput {
    private final List<Path> files;
    private final Services services;
    private final InputStream standardInput;
    private @Nullable Reading last;

    WatchedInput(Arguments started, Services services, InputStream in) {
        this.services = services;
        files = Input.files(started);
        // Standard input can be read only once, so it is buffered in full.
        standardInput = new BufferedInputStream(in);
        standardInput.mark(Integer.MAX_VALUE);
    }

    /** Returns a text that changes whenever a file does. */
    String stamp() {
        return files.stream().map(WatchedInput::stamp).collect(Collectors.joining(" "));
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

    /** Returns the whole tree with its data and its {@link NodeKeys}, and repeats the messages from reading it. */
    synchronized Reading read(Arguments arguments, Terminal terminal) throws IOException {
        List<Object> cacheKey = List.of(
                stamp(),
                arguments.options(Options.DEFAULTS, services.loader().options()).toString(),
                arguments.options(Options.DEFAULTS, Input.JOINING).toString());
        // A folder's time stamp misses changes deep inside it, so a folder is always read again.
        if (last == null || !last.cacheKey.equals(cacheKey) || Files.isDirectory(files.get(0))) {
            Progress.check();
            List<String> messages = new ArrayList<>();
            standardInput.reset();
            Input input = Input.load(arguments, services, new Terminal(standardInput, messages::add));
            Input keyed = new Input(input.name(), input.format(), NodeKeys.assign(input.tree()));
            last = new Reading(
                    cacheKey, messages, keyed, Fields.of(input.tree()).summaries());
        }
        last.messages.forEach(terminal::say);
        return last;
    }

    /** What was read, and from what. */
    record Reading(List<Object> cacheKey, List<String> messages, Input input, List<Fields.Summary> fields) {}
}
