package dev.espalier.app.view;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import dev.espalier.app.cli.Flag;
import dev.espalier.app.cli.Json;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.commands.LayoutChoice;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Describes the flags and the layouts' options to the view's side panel, which makes a control for each. */
final class PanelJson {
    private PanelJson() {}

    /** {@code initial} has the flags that the view was started with. */
    static String json(
            String file,
            List<Flag> flags,
            List<Layout> layouts,
            Terminal terminal,
            ListMultimap<String, String> initial)
            throws IOException {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("file", file);
            json.writeArrayFieldStart("flags");
            for (Flag flag : flags) {
                write(flag, terminal, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("layouts");
            for (Layout layout : layouts) {
                write(layout, terminal, json);
            }
            json.writeEndArray();
            writeChosen(initial, json);
            json.writeEndObject();
        });
    }

    /** Writes the field {@code chosen}, of pairs of a flag and a value. */
    static void writeChosen(ListMultimap<String, String> flags, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("chosen");
        for (Map.Entry<String, String> flag : flags.entries()) {
            json.writeArray(new String[] {flag.getKey(), flag.getValue()}, 0, 2);
        }
        json.writeEndArray();
    }

    /** Writes the field {@code effective}: the options that a drawing was made with, whoever chose them. */
    static void writeEffectiveOptions(Options options, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("effective");
        for (Option<?> option : options.given()) {
            json.writeStringField(
                    LayoutChoice.COMMON.contains(option) ? "--" + option.name() : option.name(),
                    formatted(option, options));
        }
        json.writeEndObject();
    }

    private static <T> String formatted(Option<T> option, Options options) {
        return option.format(options.get(option));
    }

    private static void write(Layout layout, Terminal terminal, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", layout.id());
        json.writeStringField("summary", terminal.spell(layout.summary()));
        json.writeArrayFieldStart("options");
        for (Option<?> option : layout.options()) {
            Flag flag = Flag.of(option.name(), option, Section.LAYOUT);
            if (option.equals(Layout.ANGLES)) {
                write(
                        new Flag(flag.names(), "FIELD", flag.summary(), flag.section(), false, flag.values())
                                .offering(option.choices(), false),
                        terminal,
                        json);
            } else if (!LayoutChoice.COMMON.contains(option) && !flag.namesFile()) {
                write(flag, terminal, json);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Flag flag, Terminal terminal, JsonGenerator json) throws IOException {
        Option<?> option = flag.values().option();
        json.writeStartObject();
        json.writeStringField("name", flag.name());
        json.writeStringField("label", flag.label());
        json.writeStringField("summary", terminal.spell(flag.summary()));
        json.writeStringField("section", flag.section().title);
        json.writeBooleanField("repeatable", flag.repeatable());
        json.writeBooleanField("closed", flag.values().closed());
        json.writeBooleanField("on", option != null && option.defaultValue().equals(true));
        Json.writeStrings(
                "offers",
                option == null || !flag.values().offers().isEmpty()
                        ? flag.values().offers()
                        : examples(option),
                json);
        json.writeEndObject();
    }

    /** Returns the words in the description of an option's range that are valid values, such as the sizes of paper. */
    private static List<String> examples(Option<?> option) {
        if (option.defaultValue() instanceof Number || option.defaultValue() instanceof String) {
            return List.of();
        }
        return Splitter.on(CharMatcher.anyOf(" ,;|"))
                .omitEmptyStrings()
                .splitToStream(option.range())
                .filter(word -> !Character.isDigit(word.charAt(0)) && takes(option, word))
                .toList();
    }

    private static boolean takes(Option<?> option, String word) {
        try {
            option.parse(word);
            return true;
        } catch (InputException outOfRange) {
            return false;
        }
    }
}
