package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.espalier.model.InputException;
import dev.espalier.model.io.Loaded;
import java.util.regex.Pattern;

/** Does what a refusal or a note tells the user to do. */
final class Advice {
    private static final Pattern OPTION = Pattern.compile("`([a-z-]++(?:=[^`]++)?)`");

    private Advice() {}

    /** Reads a text that must be refused, and then again with the options that the refusal names last, after any ", or". */
    static Loaded follow(String text, String fileName) {
        String refusal = catchThrowableOfType(InputException.class, () -> Reading.load(text.getBytes(UTF_8), fileName))
                .getMessage();
        String cure = refusal.substring(Math.max(refusal.lastIndexOf("; "), refusal.lastIndexOf(", or ")));
        String[] options =
                OPTION.matcher(cure).results().map(option -> option.group(1)).toArray(String[]::new);
        assertThat(options).as(refusal).isNotEmpty();
        return Reading.load(text.getBytes(UTF_8), fileName, options);
    }
}
