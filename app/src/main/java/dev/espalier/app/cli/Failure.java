package dev.espalier.app.cli;

import dev.espalier.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ends a command with a message for the user and an exit status. */
public final class Failure extends RuntimeException {
    public static final int BROKEN_GUARANTEE = 1;
    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_ERROR = 70;

    private static final long serialVersionUID = 1;

    public final int status;

    /** Reports bad usage or bad input. */
    public Failure(String message) {
        this(BAD_INPUT, message, null);
    }

    /** Keeps the cause for {@code --debug}. */
    public Failure(int status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    /** Reports bad input, with the name of its file in front. */
    public static Failure in(String file, InputException fault) {
        return new Failure(BAD_INPUT, file + (fault.line() > 0 ? ":" : ": ") + fault.getMessage(), fault);
    }

    /** Reports a file that cannot be used. {@code doing} is a verb, such as "read". */
    public static Failure of(String doing, String file, IOException fault) {
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        if (fault instanceof NoSuchFileException) {
            reason = "no such file or folder; check the path";
        } else if (fault instanceof AccessDeniedException) {
            reason = "permission denied; check who may " + doing + " it";
        }
        return new Failure(
                BAD_INPUT,
                "cannot " + doing + " " + file + ": " + Objects.requireNonNullElse(reason, fault.toString()),
                fault);
    }

    /** Turns anything that was thrown into a message for the user. */
    public static Failure explain(Throwable fault) {
        if (fault instanceof Failure failure) {
            return failure;
        } else if (fault instanceof InputException) {
            return new Failure(String.valueOf(fault.getMessage()));
        } else if (fault instanceof IOException write) {
            return of("write", "standard output", write);
        } else if (fault instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure("out of memory at " + megabytes + " MB; allow more, as in JAVA_OPTS=-Xmx"
                    + Math.max(1, megabytes / 256) + "g");
        }
        return new Failure(
                INTERNAL_ERROR, "internal error: " + fault + "; run again with --debug and report it", fault);
    }
}
