package dev.espalier.app.commands;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Json;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.cli.Usage;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** {@code espalier info}. */
public final class InfoCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "info",
                "Say what was read: the format, the size of the tree and its fields.",
                List.of("espalier info primates.nwk", "espalier info languages.json --root Romance --json"));
    }

    @Override
    public void declare(Arguments arguments, Services services) {
        arguments.toggle("Answer in JSON.", "--json");
        Input.declare(arguments, services);
    }

    @Override
    public int run(Arguments arguments, Services services, Terminal terminal) throws IOException {
        Input input = Input.read(arguments, services, terminal);
        Tree<String> tree = input.tree();
        Map<String, Integer> counts = ImmutableMap.of(
                "roots", tree.rootCount(), "nodes", tree.size(), "leaves", tree.leafCount(), "height", tree.maxDepth());
        List<Fields.Summary> fields = Fields.of(tree).summaries();
        if (arguments.isOn("--json")) {
            terminal.print(Json.of(json -> {
                json.writeStartObject();
                json.writeStringField("format", input.format());
                for (Map.Entry<String, Integer> count : counts.entrySet()) {
                    json.writeNumberField(count.getKey(), count.getValue());
                }
                json.writeObjectFieldStart("chosen");
                for (Map.Entry<String, String> role : columnsByRole(tree).entrySet()) {
                    json.writeStringField(role.getKey(), role.getValue());
                }
                json.writeEndObject();
                json.writeArrayFieldStart("fields");
                for (Fields.Summary field : fields) {
                    json.writeStartObject();
                    json.writeStringField("name", field.name());
                    json.writeStringField("kind", kind(field));
                    json.writeNumberField("nodes", field.count());
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }));
            return 0;
        }
        StringBuilder report = new StringBuilder("format  " + input.format() + "\n");
        counts.forEach((name, count) ->
                report.append(Strings.padEnd(name, 8, ' ')).append(count).append('\n'));
        report.append("root    ").append(tree.describe(0)).append('\n');
        columnsByRole(tree)
                .forEach((role, name) -> report.append(Strings.padEnd(role, 8, ' '))
                        .append("from ")
                        .append(Names.quote(name))
                        .append('\n'));
        report.append('\n');
        int width =
                fields.stream().mapToInt(field -> field.name().length()).max().orElse(0) + 2;
        report.append(Strings.padEnd("field", width, ' ')).append("kind    nodes\n");
        for (Fields.Summary field : fields) {
            report.append(Strings.padEnd(CharMatcher.javaIsoControl().replaceFrom(field.name(), ' '), width, ' '));
            report.append(Strings.padEnd(kind(field), 8, ' '))
                    .append(field.count())
                    .append('\n');
        }
        terminal.print(report.toString());
        return 0;
    }

    private static String kind(Fields.Summary field) {
        return field.isNumeric() ? "number" : "text";
    }

    /** Returns the column or key that was read as the id, parent, label and length. Without one for the labels, the ids are shown. */
    private static Map<String, String> columnsByRole(Tree<?> tree) {
        Map<String, String> names = new HashMap<>();
        Objects.requireNonNullElse(tree.property(Attribute.FIELD_NAMES), Map.<String, String>of())
                .forEach((name, role) -> names.putIfAbsent(role, name));
        Map<String, String> chosen = new LinkedHashMap<>();
        for (String role : List.of("id", "parent", "label", "length")) {
            Optional.ofNullable(names.getOrDefault(role, role.equals("label") ? names.get("id") : null))
                    .ifPresent(name -> chosen.put(role, name));
        }
        return chosen;
    }
}
