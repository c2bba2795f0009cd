package dev.espalier.formats.json;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML into {@link JsonValues} from events, without recursion. Scalars stay as written; aliases are copied. */
final class YamlText {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final JsonValues values;
    private final Map<String, Integer> anchors = new HashMap<>();
    private @Nullable String pendingKey;

    private YamlText(Options options) {
        values = new JsonValues(options);
    }

    static JsonValues parse(Reader text, Options options) throws IOException {
        YamlText yaml = new YamlText(options);
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Integer.MAX_VALUE)
                    .setUseMarks(true)
                    .build();
            new ParserImpl(settings, new StreamReader(settings, text)).forEachRemaining(yaml::addEvent);
        } catch (YamlEngineException | IndexOutOfBoundsException | NumberFormatException fault) {
            Throwables.throwIfInstanceOf(Throwables.getRootCause(fault), IOException.class);
            Optional<Mark> at =
                    fault instanceof MarkedYamlEngineException marked ? marked.getProblemMark() : Optional.empty();
            String cause = fault instanceof MarkedYamlEngineException marked ? marked.getProblem() : fault.getMessage();
            throw new InputException(
                    at.map(Mark::getLine).orElse(-1) + 1,
                    at.map(Mark::getColumn).orElse(-1) + 1,
                    "this is not valid YAML: " + Texts.oneLine(String.valueOf(cause))
                            + "; correct it, or for indented text give `from=outline`");
        }
        return yaml.values;
    }

    private void addEvent(Event event) {
        if (event.getEventId() == Event.ID.MappingEnd || event.getEventId() == Event.ID.SequenceEnd) {
            values.close();
        } else if (event instanceof NodeEvent node) {
            int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
            values.setCharactersRead(event.getStartMark().map(Mark::getIndex).orElse(0));
            if (values.isInObject() && pendingKey == null) {
                pendingKey = keyOf(node, line);
            } else {
                add(node, Strings.nullToEmpty(pendingKey), line);
                pendingKey = null;
            }
        }
    }

    private String keyOf(NodeEvent node, int line) {
        if (node instanceof ScalarEvent scalar) {
            return scalar.getValue();
        }
        throw new InputException(line, 0, "this key is no plain text; write it as one");
    }

    private void add(NodeEvent node, String name, int line) {
        if (node instanceof AliasEvent alias) {
            Integer value = anchors.get(alias.getAlias().getValue());
            if (value == null || !values.isFinished(value)) {
                throw new InputException(
                        line,
                        0,
                        "this alias has no anchor before it, or lies within it; a tree cannot hold itself, so write the value out");
            }
            values.repeat(value, name, name.equals("<<") && values.kind(value) == Kind.OBJECT, line);
            return;
        }
        int value;
        if (node instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > Limits.MAX_TEXT_LENGTH) {
                throw Limits.textTooLong(line, 0);
            }
            boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
            String text = isNull ? "" : scalar.getValue().stripTrailing();
            value = values.append(isNull ? Kind.NULL : Kind.SCALAR, name, text, line);
        } else {
            value = values.append(
                    node.getEventId() == Event.ID.MappingStart ? Kind.OBJECT : Kind.ARRAY, name, "", line);
        }
        node.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
    }
}
