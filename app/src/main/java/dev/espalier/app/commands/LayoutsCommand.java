package dev.espalier.app.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Json;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code espalier layouts}. */
public final class LayoutsCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "layouts",
                "List the installed layouts with their options and guarantees.",
                List.of("espalier layouts", "espalier layouts layered --json"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        arguments.operand("ID", false, "One layout, to be described in full.");
        arguments.completeWith("ID", () -> services.layouts().stream().map(Layout::id));
        arguments.toggle("Answer in JSON.", "--json");
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        List<Layout> layouts =
                arguments.operand().map(id -> List.of(services.layout(id))).orElseGet(services::layouts);
        if (arguments.isOn("--json")) {
            terminal.print(Json.of(json -> {
                json.writeStartArray();
                for (Layout layout : layouts) {
                    write(layout, terminal, json);
                }
                json.writeEndArray();
            }));
        } else {
            Function<Layout, String> describe = arguments.operand().isPresent()
                    ? LayoutsCommand::fullDescription
                    : LayoutsCommand::briefDescription;
            terminal.print(layouts.stream().map(describe).map(terminal::spell).collect(Collectors.joining("\n")));
        }
        return 0;
    }

    private static String briefDescription(Layout layout) {
        String options = layout.options().stream()
                .map(option -> option.name() + (option.choices().isEmpty() ? "" : "=" + option.range()))
                .collect(Collectors.joining(", "));
        String guarantees =
                String.join(", ", guarantees(layout, Options.DEFAULTS).keySet());
        return layout.id() + "\n  " + layout.summary() + "\n  options: " + options + "\n  guarantees: " + guarantees
                + "\n";
    }

    private static String fullDescription(Layout layout) {
        StringBuilder text =
                new StringBuilder(layout.id() + "\n  " + layout.summary() + "\n\nOptions, given as -O NAME=VALUE:\n");
        for (Option<?> option : layout.options()) {
            String fallback = LayoutChoice.COMMON.contains(option)
                    ? "to suit the labels"
                    : option.equals(Layout.COUSIN_GAP) ? "the gap" : defaultOf(option);
            text.append("  " + option.name() + ": " + option.range() + " (default: " + fallback + ")\n      "
                    + option.summary() + "\n");
        }
        text.append("\nTraits with the default options:\n  " + layout.traits(Options.DEFAULTS) + "\n");
        text.append("\nGuarantees with the default options; 'espalier check' lists them for any others:\n");
        Set<String> always = guarantees(layout, Options.DEFAULTS).keySet();
        guarantees(layout, Options.DEFAULTS, Options.of(Layout.POINTS, true))
                .forEach((id, summary) -> text.append("  " + Strings.padEnd(id, 19, ' ') + " " + summary
                        + (always.contains(id) ? "\n" : ", with --points\n")));
        return text.toString();
    }

    private static void write(Layout layout, Terminal terminal, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", layout.id());
        json.writeStringField("summary", terminal.spell(layout.summary()));
        json.writeArrayFieldStart("options");
        for (Option<?> option : layout.options()) {
            json.writeStartObject();
            json.writeStringField("name", option.name());
            json.writeStringField("range", option.range());
            json.writeStringField("default", defaultOf(option));
            json.writeStringField("summary", terminal.spell(option.summary()));
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.writeStrings(
                "guarantees", List.copyOf(guarantees(layout, Options.DEFAULTS).keySet()), json);
        json.writeEndObject();
    }

    /** Returns the summaries by id of what holds with any of some options. The layout's own come last. */
    private static Map<String, String> guarantees(Layout layout, Options... choices) {
        Map<String, String> summaries = new LinkedHashMap<>();
        // A plugin's Set.of has another order in every run.
        Stream.of(choices)
                .flatMap(options -> layout.guarantees(options).stream())
                .sorted()
                .forEach(guarantee -> summaries.put(guarantee.id(), guarantee.summary()));
        Stream.of(choices)
                .flatMap(options -> layout.ownGuarantees(options).stream())
                .forEach(own -> summaries.put(own.id(), own.summary()));
        return summaries;
    }

    private static <T> String defaultOf(Option<T> option) {
        return option.format(option.defaultValue());
    }
}
