package dev.espalier.app;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.model.Tree;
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
        return "Say what was read: the format and the size of the tree.";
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
        if (arguments.isOn("--json")) {
            terminal.print(Json.of(json -> {
                json.writeStartObject();
                json.writeStringField("format", input.format());
                for (Map.Entry<String, Integer> count : counts.entrySet()) {
                    json.writeNumberField(count.getKey(), count.getValue());
                }
                json.writeEndObject();
            }));
            return 0;
        }
        StringBuilder report = new StringBuilder("format  " + input.format() + "\n");
        counts.forEach((name, count) ->
                report.append(Strings.padEnd(name, 8, ' ')).append(count).append('\n'));
        terminal.print(report + "root    " + tree.describe(0) + "\n");
        return 0;
    }
}
