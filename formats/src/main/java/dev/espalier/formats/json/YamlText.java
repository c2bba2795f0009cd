package dev.espalier.formats.json;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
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

    /** Stands for an unquoted {@code <<} until the merges are made. */
    private static final String MERGE = "\0<<";

    private final JsonValues values;
    private final Map<String, Integer> anchors = new HashMap<>();
    private boolean hasMerges;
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
        return yaml.hasMerges ? yaml.values.rebuilt(yaml::mergedMembers) : yaml.values;
    }

    /** Replaces each merge key by the members it brings. A mapping's own keys win, and then the earlier source. */
    private int[] mergedMembers(int container) {
        int[] own = values.childrenOf(container);
        if (Arrays.stream(own).noneMatch(member -> values.name(member).equals(MERGE))) {
            return own;
        }
        Map<String, Integer> members = new HashMap<>();
        Deque<Integer> sources = new ArrayDeque<>(List.of(container));
        while (!sources.isEmpty()) {
            int source = sources.pop();
            if (!values.isContainer(source)) {
                throw new InputException(
                        values.line(source), 0, "only a mapping can be merged; give << one, or put << in quotes");
            }
            for (int member : Lists.reverse(Ints.asList(values.childrenOf(source)))) {
                if (values.kind(source) == Kind.ARRAY || values.name(member).equals(MERGE)) {
                    sources.push(member);
                } else {
                    members.putIfAbsent(values.name(member), member);
                }
            }
        }
        return members.values().stream().mapToInt(member -> member).sorted().toArray();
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
            boolean merges = scalar.isPlain() && scalar.getValue().equals("<<");
            hasMerges |= merges;
            scalar.getAnchor().ifPresent(anchor -> anchors.remove(anchor.getValue()));
            return merges ? MERGE : scalar.getValue();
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
                        "this alias has no anchor on a value before it, or lies within that value; write the value out");
            }
            values.repeat(value, name, line);
            return;
        }
        int value;
        if (node instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > Limits.MAX_TEXT_LENGTH) {
                throw Limits.textTooLong(line, 0);
            }
            boolean isNull = scalar.getTag()
                    .map(tag -> tag.endsWith(":null"))
                    .orElse(scalar.isPlain() && NULLS.contains(scalar.getValue()));
            if (isNull && values.isAtTop()) {
                // An empty document, as after a last "---".
                return;
            }
            String text = isNull ? "" : scalar.getValue().stripTrailing();
            value = values.append(isNull ? Kind.NULL : Kind.SCALAR, name, text, line);
        } else {
            value = values.append(
                    node.getEventId() == Event.ID.MappingStart ? Kind.OBJECT : Kind.ARRAY, name, "", line);
        }
        node.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
    }
}
