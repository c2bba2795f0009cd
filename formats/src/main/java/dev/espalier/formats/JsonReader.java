package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.detect.UnsupportedFormats;
import dev.espalier.formats.json.JsonDocuments;
import dev.espalier.formats.json.JsonText;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads JSON at any depth: nested, <code>{"name": "a", "children": [...]}</code>, or flat, <code>[{"id": "a", "parent":
 * null}, ...]</code>. A node may have a {@code width} and {@code height}, and the {@code length} of the edge above it.
 */
@AutoService(TreeReader.class)
public final class JsonReader implements TreeReader {
    private static final Pattern COMMENTS = Pattern.compile("\\A(?:\\s*+(?:(?://|#).*+|/\\*(?s:.*?)\\*/))*+\\s*+");
    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)*+(?:\\{\\s*+[\"}]|\"[^\"]*+\"\\s*+[,\\]])");

    private static final Pattern LIST_OF_SCALARS =
            Pattern.compile("(?:\\[\\s*+)++(?:-?\\d[\\d.eE+-]*+|null)\\s*+,(?=\\s*+(?:[\\d\\[\"-]|null))(?![^;]*+;)");

    /** Creates the reader, which has no state. */
    public JsonReader() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonl", "ndjson");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.tableOptionsAnd(SharedOptions.KEYS);
    }

    @Override
    public Match recognize(String head) {
        String start = COMMENTS.matcher(head).replaceFirst("");
        boolean objectOrList = START.matcher(start).lookingAt() && !start.startsWith("\"");
        if (objectOrList || LIST_OF_SCALARS.matcher(start).lookingAt()) {
            return Match.DISTINCTIVE;
        }
        return start.startsWith("{") || start.matches("\\[\\s*]\\s*") ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        UnsupportedFormats.peekOrReject(buffered, id(), options);
        return JsonDocuments.read(JsonText.parse(buffered, options), options, notes);
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public DataTable readTable(Reader text, Options options) throws IOException {
        return readTable(text, options, note -> {});
    }

    @Override
    public DataTable readTable(Reader text, Options options, Consumer<String> notes) throws IOException {
        return JsonDocuments.table(JsonText.parse(text, options), notes);
    }
}
