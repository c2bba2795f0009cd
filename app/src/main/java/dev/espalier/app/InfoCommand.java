package dev.espalier.app;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** {@code espalier info}. */
final class InfoCommand implements Command {
    @Override
    public String name() {
        return "info";
    }

    @Override
    public String summary() {
        return "Say what was read: the format, the size of the tree and its fields.";
    }

    @Override
    public List<String> examples() {
        return List.of("espalier info primates.nwk", "espalier info languages.json --root Romance --json");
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
        List<Field> fields = Fields.of(tree).all();
        if (arguments.isOn("--json")) {
            terminal.print(Json.of(json -> {
                json.writeStartObject();
                json.writeStringField("format", input.format());
                for (Map.Entry<String, Integer> count : counts.entrySet()) {
                    json.writeNumberField(count.getKey(), count.getValue());
                }
                json.writeArrayFieldStart("fields");
                for (Field field : fields) {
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
        report.append("root    ").append(tree.describe(0)).append("\n\n");
        int width =
                fields.stream().mapToInt(field -> field.name().length()).max().orElse(0) + 2;
        report.append(Strings.padEnd("field", width, ' ')).append("kind    nodes\n");
        for (Field field : fields) {
            report.append(Strings.padEnd(CharMatcher.javaIsoControl().replaceFrom(field.name(), ' '), width, ' '));
            report.append(Strings.padEnd(kind(field), 8, ' '))
                    .append(field.count())
                    .append('\n');
        }
        terminal.print(report.toString());
        return 0;
    }

    private static String kind(Field field) {
        return field.isNumeric() ? "number" : "text";
    }
}
