package dev.espalier.formats.json;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads YAML, in any shape that the JSON reader accepts. The YAML library is loaded only when it is needed. */
@AutoService(TreeReader.class)
public final class YamlReader implements TreeReader {
    private static final Pattern KEY = Pattern.compile("\\h*+(?:- ++)*+[^\\s:#,;(-][^:,;(\\t]{0,60}+:(?: |\\h*+$)");
    private static final Pattern BLOCK_START = Pattern.compile("(?:(?::|^\\h*+-)(?: [|>&!]\\S*+)?|#.*+)\\h*+$");
    private static final Pattern OTHER_SYNTAX = Pattern.compile("\\h*+(?:-(?: |$)|#|---|\\.\\.\\.|%YAML)");

    /** Creates the reader, which has no state. */
    public YamlReader() {}

    @Override
    public String id() {
        return "yaml";
    }

    @Override
    public List<String> extensions() {
        return List.of("yaml", "yml");
    }

    @Override
    public List<Option<?>> options() {
        return SharedOptions.tableOptionsAnd(SharedOptions.KEYS);
    }

    @Override
    public Match recognize(String head) {
        List<String> lines = Texts.completeLines(head);
        double keyFraction = Texts.fractionMatching(lines, KEY);
        long others = lines.stream()
                .filter(line -> OTHER_SYNTAX.matcher(line).lookingAt()
                        && !KEY.matcher(line).lookingAt())
                .count();
        boolean structured =
                lines.stream().anyMatch(line -> line.stripTrailing().endsWith(":") || line.startsWith("- "));
        if (keyFraction == 0 || !structured || keyFraction + (double) others / lines.size() < 0.85) {
            return keyFraction > 0 || others > 0 ? Match.POSSIBLE : Match.NONE;
        }
        // A line with children ends in a colon or a block marker.
        for (int i = 0; i + 1 < lines.size(); i++) {
            String line = lines.get(i);
            boolean keyInList =
                    line.stripLeading().startsWith("- ") && KEY.matcher(line).lookingAt();
            boolean hasChildren = indent(lines.get(i + 1)) > indent(line) + (keyInList ? 2 : 0);
            if (hasChildren && !BLOCK_START.matcher(line).find()) {
                return Match.POSSIBLE;
            }
        }
        return keyFraction >= 0.25 && lines.size() > 1 ? Match.DISTINCTIVE : Match.POSSIBLE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        return JsonDocuments.read(YamlText.parse(text, options), options, notes);
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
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
        return JsonDocuments.table(YamlText.parse(text, options), notes);
    }
}
