package dev.espalier.app;

import dev.espalier.model.Option;
import java.util.List;
import java.util.Locale;

/**
 * One flag of a command.
 *
 * @param names the longest last
 * @param label what stands for its value in the help; empty for a switch
 * @param summary for the help
 * @param section of the help
 * @param repeatable whether every value counts, and not only the last
 */
record Flag(List<String> names, String label, String summary, Section section, boolean repeatable) {
    static Flag of(String name, Option<?> option, Section section) {
        if (option.defaultValue() instanceof Boolean) {
            return new Flag(List.of(name), "", option.summary(), section, false);
        }
        String choices = option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".";
        String label =
                option.defaultValue() instanceof Number ? "N" : option.name().toUpperCase(Locale.ROOT);
        return new Flag(List.of(name), label, option.summary().concat(choices), section, false);
    }

    String name() {
        return names.get(names.size() - 1);
    }

    boolean isSwitch() {
        return label.isEmpty();
    }
}
