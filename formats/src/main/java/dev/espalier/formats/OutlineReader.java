package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.Heads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads indented text, with or without bullets, and trees drawn in characters: the output of {@code tree}, {@code npm ls}
 * or {@code mvn dependency:tree}, as pasted, with its log prefixes, colour codes and summary lines.
 */
@AutoService(TreeReader.class)
public final class OutlineReader implements TreeReader {
    private static final int TAB = 4;
    private static final Pattern OTHER_NOTATION =
            Pattern.compile("\\s*+(?:(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\\b|\\w\\S*?(?:─┬─|-\\+-))");
    private static final Pattern BULLET = Pattern.compile("[-*+•◦▪‣]\\s++");
    private static final Pattern SUMMARY = Pattern.compile("\\d++ director(?:y|ies)(?:, \\d++ files?)?");

    /** Creates the reader, which has no state. */
    public OutlineReader() {}

    @Override
    public String id() {
        return "outline";
    }

    @Override
    public List<String> extensions() {
        return List.of("outline", "text");
    }

    @Override
    public Match recognize(String head) {
        List<String> lines = head.lines()
                .map(Terminals::plain)
                .filter(line -> !line.isBlank())
                .toList();
        long branches = lines.stream().filter(DrawnOutline::hasBranch).count();
        if (branches > 0 && (3 * branches >= lines.size() || head.contains("INFO"))) {
            return Match.CERTAIN;
        }
        long indented =
                lines.stream().filter(line -> Words.isSpace(line.charAt(0))).count();
        if (branches > 1 || (indented > 0 && 4 * indented >= lines.size()) || head.contains("[INFO]")) {
            return Match.LIKELY;
        }
        return indented > 0 ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = Heads.peek(buffered);
        if (!options.isSet(TreeLoader.FROM) && OTHER_NOTATION.matcher(head).lookingAt()) {
            throw new InputException(
                    "this looks like Mermaid or pstree, which are not read; convert it to DOT or an outline, or insist with --from outline");
        }
        boolean drawn = Terminals.withoutColors(head).contains("[INFO]")
                || head.lines().map(Terminals::plain).anyMatch(DrawnOutline::hasBranch);
        Cursor cursor = new Cursor(buffered);
        Indents indents = new Indents(options);
        DrawnOutline drawing = new DrawnOutline(indents);
        long number = 0;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine()) {
            if (drawn) {
                drawing.read(Terminals.plain(line), ++number);
            } else {
                readIndented(Terminals.withoutColors(line), ++number, indents);
            }
        }
        if (indents.isEmpty()) {
            throw new InputException("there is no tree in this text; paste the lines with the branches too");
        }
        return indents.build();
    }

    private static void readIndented(String line, long number, Indents indents) {
        String label = Words.trim(line);
        if (label.isEmpty() || SUMMARY.matcher(label).matches()) {
            return;
        }
        int column = 0;
        for (int i = 0; Words.isSpace(line.charAt(i)); i++) {
            column += line.charAt(i) == '\t' ? TAB - column % TAB : 1;
        }
        Matcher bullet = BULLET.matcher(label);
        // A list straight under a plain line belongs to it.
        boolean bulleted = bullet.lookingAt();
        indents.add(2 * column + (bulleted ? 1 : 0), bulleted ? label.substring(bullet.end()) : label, number);
    }
}
