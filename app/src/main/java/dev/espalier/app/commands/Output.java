package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Flag;
import dev.espalier.app.cli.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a command's data goes. A file is replaced only by a complete new one. */
public final class Output {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;

    private final @Nullable Path file;
    private final Terminal terminal;

    /** Refuses a target that cannot be written, before any work is done. */
    Output(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        file = arguments
                .value("--output")
                .filter(name -> !name.equals("-"))
                .map(Arguments::path)
                .orElse(null);
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw new Failure("cannot write " + file + ": it is a folder; give -o a file name");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            throw new Failure("cannot write " + file + ": its folder does not exist; create it first");
        }
    }

    static void declare(Arguments arguments) {
        arguments.value(Flag.FILE, "Where to write; by default standard output.", "-o", "--output");
    }

    /** Returns the file's ending in lower case; empty if it has none. */
    String extension() {
        String name = file == null ? "" : String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    void refuseToReplaceInputs(Arguments arguments) {
        if (file != null && wouldReplaceInput(file, arguments)) {
            throw new Failure("writing " + file + " would replace the input; give -o another name");
        }
    }

    /** Returns whether a file is the tree or one of the data tables. */
    public static boolean wouldReplaceInput(Path target, Arguments arguments) {
        try {
            for (Path input : Input.files(arguments)) {
                if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    return true;
                }
            }
            return false;
        } catch (IOException fault) {
            throw Failure.of("write", target.toString(), fault);
        }
    }

    void write(Content content) throws IOException {
        if (file == null) {
            // Standard output may be the same terminal.
            terminal.progress.stop();
            WatchedStream.write(content, terminal.out);
            terminal.out.flush();
            return;
        }
        terminal.progress.show("writing");
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    WatchedStream.write(content, device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException fault) {
            throw Failure.of("write", file.toString(), fault);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".espalier-".concat(Long.toHexString(System.nanoTime())));
        // This also runs when an interrupt ends the program.
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                PosixFileAttributeView old =
                        Files.exists(target) ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
                if (old != null) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                WatchedStream.write(content, out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Returns whether a write failed because its reader has gone. The system's message may be in any language, so this
     * also checks whether standard output is a pipe.
     */
    public static boolean isClosedPipe(IOException fault) {
        try {
            return String.valueOf(fault.getMessage()).contains("pipe")
                    || ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS) == PIPE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
