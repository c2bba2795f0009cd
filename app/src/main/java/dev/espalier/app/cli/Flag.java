package dev.espalier.app.cli;

import dev.espalier.model.Option;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One flag of a command, or one option of a layout.
 *
 * @param names the longest last
 * @param label what stands for its value in the help; empty for a switch
 * @param summary one sentence on what it does
 * @param section of the help
 * @param repeatable whether every value counts, and not only the last
 * @param values what it takes
 */
public record Flag(
        List<String> names, String label, String summary, Section section, boolean repeatable, Values values) {
    public static final String FILE = "FILE";
    static final String FOLDER = "DIR";

    /** Returns the flag that sets an option. */
    public static <T> Flag of(String name, Option<T> option, Section section) {
        T preset = option.defaultValue();
        String label = preset instanceof Boolean
                ? ""
                : preset instanceof Number ? "N" : option.name().toUpperCase(Locale.ROOT);
        boolean namesFile = preset instanceof Path || preset instanceof File;
        return new Flag(
                List.of(name),
                namesFile ? FILE : label,
                option.summary(),
                section,
                false,
                new Values(option.choices(), !option.choices().isEmpty(), option));
    }

    /** Returns its longest name. */
    public String name() {
        return names.get(names.size() - 1);
    }

    /** Returns whether it takes no value. */
    public boolean isSwitch() {
        return label.isEmpty();
    }

    /** Returns whether its value is a file or a folder. */
    public boolean namesFile() {
        return label.equals(FILE) || label.equals(FOLDER);
    }

    /** Returns this flag with a list of values. If {@code closed}, it takes no others. */
    public Flag offering(List<String> offers, boolean closed) {
        return new Flag(names, label, summary, section, repeatable, new Values(offers, closed, values.option));
    }

    /**
     * What is known of a flag's values.
     *
     * @param offers some that it takes
     * @param closed whether it takes no others
     * @param option the option that it spells, if any
     */
    public record Values(
            List<String> offers, boolean closed, @Nullable Option<?> option) {
        static final Values ANY = new Values(List.of(), false, null);
    }
}
