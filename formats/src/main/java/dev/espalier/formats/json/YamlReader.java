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

/** Reads YAML, in all the shapes that JSON may have. Its library is loaded only when a file is one. */
@AutoService(TreeReader.class)
public final class YamlReader implements TreeReader {
    private static final Pattern KEY = Pattern.compile("\\h*+(?:- ++)*+[^\\s:#,;(-][^:,;(\\t]{0,60}+:(?: |\\h*+$)");
    private static final Pattern OPENER = Pattern.compile("(?::(?: [|>&!]\\S*+)?|^\\h*+-|#.*+)\\h*+$");
    private static final Pattern OTHER = Pattern.compile("\\h*+(?:-(?: |$)|#|---|\\.\\.\\.|%YAML)");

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
        double keys = Texts.fractionMatching(lines, KEY);
        long others = lines.stream()
                .filter(line ->
                        OTHER.matcher(line).lookingAt() && !KEY.matcher(line).lookingAt())
                .count();
        boolean structured =
                lines.stream().anyMatch(line -> line.stripTrailing().endsWith(":") || line.startsWith("- "));
        if (keys == 0
                || !structured
                || keys + (double) others / lines.size() < 0.85
                || lines.stream().anyMatch(line -> line.startsWith("## "))) {
            return Match.NONE;
        }
        // In an outline or a list, what has children has no colon after it.
        for (int i = 0; i + 1 < lines.size(); i++) {
            String line = lines.get(i);
            boolean opens = indent(lines.get(i + 1))
                    > indent(line)
                            + (line.stripLeading().startsWith("- ")
                                            && KEY.matcher(line).lookingAt()
                                    ? 2
                                    : 0);
            if (opens && !OPENER.matcher(line).find()) {
                return Match.NONE;
            }
        }
        return keys >= 0.25 && lines.size() > 1 && !head.startsWith("# ") ? Match.CERTAIN : Match.POSSIBLE;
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
        return JsonDocuments.table(YamlText.parse(text, options));
    }
}
