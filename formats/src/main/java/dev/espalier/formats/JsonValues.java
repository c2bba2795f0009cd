package dev.espalier.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.base.Splitter;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of a JSON text in flat arrays, in preorder. Which of them are nodes shows only once all keys have been
 * seen, and they come in any order. Value 0 is an array of everything at the top level, so JSON Lines reads too.
 */
final class JsonValues {
    static final int NONE = -1;

    /** Beyond this many values for each node allowed, the input cannot be within the limit in any sensible shape. */
    private static final int VALUES_PER_NODE = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Limits.LONGEST_TEXT)
                    .maxNameLength(Limits.LONGEST_TEXT)
                    .maxNumberLength(Limits.LONGEST_TEXT)
                    .build())
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    private final Map<String, String> plainKeys = new HashMap<>();
    private final Expansion expansion;
    private Kind[] kinds = new Kind[64];
    private String[] names = new String[64];
    private String[] texts = new String[64];
    private int[] lines = new int[64];

    /** Just past a value's last descendant; while a value is open, its parent. */
    private int[] ends = new int[64];

    private int size;

    JsonValues(Reader text, Options options) throws IOException {
        Limits limits = new Limits(options);
        int open = add(Kind.ARRAY, "", "", 0);
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    open = step(parser, token, open);
                    limits.checkNodes(size / VALUES_PER_NODE, lines[size - 1]);
                }
            } catch (JsonProcessingException fault) {
                throw explain(fault, fault.getLocation() == null ? parser.currentLocation() : fault.getLocation());
            }
            long length = parser.currentLocation().getCharOffset();
            expansion = new Expansion(options, () -> length, "keys that other rows lack");
        }
        ends[0] = size;
    }

    private int step(JsonParser parser, JsonToken token, int open) throws IOException {
        if (token == JsonToken.FIELD_NAME) {
            return open;
        }
        if (token.isStructEnd()) {
            int parent = ends[open];
            ends[open] = size;
            return parent;
        }
        Kind kind = switch (token) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.ARRAY;
            case VALUE_NULL -> Kind.NULL;
            default -> Kind.SCALAR;
        };
        String name = kinds[open] == Kind.OBJECT ? parser.currentName() : "";
        int value = add(
                kind,
                name,
                kind == Kind.SCALAR ? parser.getText() : "",
                parser.currentTokenLocation().getLineNr());
        ends[value] = token.isStructStart() ? open : size;
        return token.isStructStart() ? value : open;
    }

    private int add(Kind kind, String name, String text, int line) {
        if (size == kinds.length) {
            int capacity = size + size / 2;
            kinds = Arrays.copyOf(kinds, capacity);
            names = Arrays.copyOf(names, capacity);
            texts = Arrays.copyOf(texts, capacity);
            lines = Arrays.copyOf(lines, capacity);
            ends = Arrays.copyOf(ends, capacity);
        }
        kinds[size] = kind;
        names[size] = name;
        texts[size] = text;
        lines[size] = line;
        return size++;
    }

    private static InputException explain(JsonProcessingException fault, JsonLocation at) {
        if (fault instanceof StreamConstraintsException) {
            return Limits.textTooLong(at.getLineNr(), at.getColumnNr());
        }
        String cause = fault instanceof JsonEOFException
                ? "the JSON ends too early; close its quotes and brackets, or get the whole file"
                : "this is not valid JSON: "
                        + Words.oneLine(Splitter.onPattern("\\n| \\(for |: enable `")
                                .splitToList(fault.getOriginalMessage())
                                .get(0))
                        + "; correct it here";
        return new InputException(at.getLineNr(), at.getColumnNr(), cause);
    }

    Kind kind(int value) {
        return kinds[value];
    }

    /** Returns the name under which an object holds the value; empty in an array. */
    String name(int value) {
        return names[value];
    }

    /** Returns the name as a {@linkplain Words#key key}. */
    String key(int value) {
        return plainKeys.computeIfAbsent(names[value], Words::key);
    }

    /** Returns a scalar as written; empty for anything else, and for {@link #NONE}. */
    String text(int value) {
        return value == NONE ? "" : texts[value];
    }

    int line(int value) {
        return lines[value];
    }

    /** Returns the number of values within a value, itself included. */
    int weight(int value) {
        return ends[value] - value;
    }

    /** Returns the members of an object or the elements of an array. */
    int[] within(int value) {
        int count = 0;
        for (int member = value + 1; member < ends[value]; member = ends[member]) {
            count++;
        }
        int[] members = new int[count];
        for (int i = 0; i < count; i++) {
            members[i] = i == 0 ? value + 1 : ends[members[i - 1]];
        }
        return members;
    }

    /** Returns the member of a kind that has the earliest of some keys, or {@link #NONE}. */
    int member(int object, List<String> keys, Kind kind) {
        int best = NONE;
        int bestRank = keys.size();
        for (int member = object + 1; member < ends[object]; member = ends[member]) {
            int rank = kinds[member] == kind ? keys.indexOf(key(member)) : NONE;
            if (rank != NONE && rank < bestRank) {
                best = member;
                bestRank = rank;
            }
        }
        return best;
    }

    /** Returns an array of objects as a table with a column for each name of a scalar or null. */
    Table table(int array) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Table.Row> rows = new ArrayList<>();
        for (int object : within(array)) {
            if (kinds[object] != Kind.OBJECT) {
                throw new InputException(
                        lines[object], 0, "this entry of the list is no object; write it as {\"id\": ...}");
            }
            List<String> cells = new ArrayList<>();
            for (int member : within(object)) {
                if (kinds[member] == Kind.SCALAR || kinds[member] == Kind.NULL) {
                    int column = columns.computeIfAbsent(names[member], name -> columns.size());
                    while (cells.size() <= column) {
                        cells.add("");
                    }
                    cells.set(column, Words.trim(texts[member]));
                }
            }
            expansion.add(cells.size(), lines[object]);
            rows.add(new Table.Row(cells.toArray(String[]::new), lines[object]));
        }
        return new Table(List.copyOf(columns.keySet()), rows);
    }

    enum Kind {
        OBJECT,
        ARRAY,
        SCALAR,
        NULL
    }
}
