package dev.espalier.formats.newick;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.model.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Parses the commands of a NEXUS file, and passes its trees to the Newick parser. */
public final class NexusParser {
    private final Cursor cursor;
    private final NewickTokens tokens;
    private final Options options;
    private final ExpansionLimit expansion;
    private Map<String, String> translation = new HashMap<>();
    private Map<String, String> taxaByNumber = new HashMap<>();
    private final Map<String, Map<String, String>> taxaByTitle = new HashMap<>();
    private final Consumer<String> notes;
    private String title = "";

    /** The next key of TRANSLATE, if it was consumed while looking for the end of the previous name. */
    private String nextKey = "";

    private String taxonCount = "";
    private boolean inTreesBlock;
    private boolean matrixNamesTaxa;
    private boolean hasMatrix;

    /** Starts at the cursor's position. */
    public NexusParser(Cursor cursor, Options options, Consumer<String> notes) {
        this.notes = notes;
        this.cursor = cursor;
        this.options = options;
        tokens = new NewickTokens(cursor);
        expansion = new ExpansionLimit(options, cursor::charactersRead, "translated names");
    }

    /** Reads every block, and keeps the chosen tree. */
    public TreeChoice parse() throws IOException {
        TreeChoice choice = new TreeChoice(options);
        while (tokens.skipBlanks() != Cursor.END) {
            String command = Ascii.toLowerCase(readWord());
            if (inTreesBlock && (command.equals("tree") || command.equals("utree"))) {
                readTree(choice);
            } else if (!command.equals("#nexus")) {
                readCommand(command);
                skipCommand();
            }
        }
        return choice;
    }

    private void readCommand(String command) throws IOException {
        switch (command) {
            case "begin" -> {
                String block = Ascii.toLowerCase(readWord());
                inTreesBlock = block.equals("trees");
                // A DATA block brings its own taxa. Other matrices do only where the file has listed none.
                matrixNamesTaxa = block.equals("data") || (block.equals("characters") && taxaByTitle.isEmpty());
                translation = new HashMap<>();
                title = "";
            }
            case "title" -> title = Ascii.toLowerCase(readWord());
            case "link" -> readLinks();
            case "end", "endblock" -> inTreesBlock = false;
            case "taxlabels" -> readTaxa();
            case "dimensions" -> readDimensions();
            case "format" -> readFormat();
            case "matrix" -> readMatrix();
            case "translate" -> readTranslation();
            default -> {}
        }
    }

    private void readTaxa() throws IOException {
        List<String> names = new ArrayList<>();
        for (String name = readWord(); !name.isEmpty(); name = readWord()) {
            names.add(name);
        }
        setTaxa(names);
    }

    private void readDimensions() throws IOException {
        for (String key = readWord(); !key.isEmpty(); key = readWord()) {
            String value = tokens.skipBlanks() == '=' && cursor.take('=') ? readWord() : "";
            taxonCount = key.equalsIgnoreCase("ntax") ? value : taxonCount;
        }
    }

    private void readFormat() throws IOException {
        while (matrixNamesTaxa && tokens.skipBlanks() != ';' && cursor.peek() != Cursor.END) {
            String word = ",=(".indexOf(cursor.peek()) < 0 ? readWord() : Character.toString(cursor.next());
            matrixNamesTaxa = !word.equalsIgnoreCase("transpose") && !word.equalsIgnoreCase("nolabels");
        }
    }

    /** Takes the first word of each line for a taxon, if that gives as many as DIMENSIONS says. */
    private void readMatrix() throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (long line = 0; matrixNamesTaxa && tokens.skipBlanks() != ';' && cursor.peek() != Cursor.END; ) {
            if (cursor.line() > line) {
                line = cursor.line();
                names.add(readWord());
            } else {
                cursor.next();
            }
        }
        hasMatrix = true;
        if (Integer.toString(names.size()).equals(taxonCount)) {
            setTaxa(List.copyOf(names));
        }
    }

    private void setTaxa(List<String> names) {
        matrixNamesTaxa = false;
        taxaByNumber = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> taxaByNumber.put(Integer.toString(i + 1), names.get(i)));
        // If a taxon's name is a number, that number means the name and not a position.
        names.forEach(taxaByNumber::remove);
        taxaByTitle.put(title, taxaByNumber);
    }

    /** Reads LINK, by which a TREES block selects one of several TAXA blocks. */
    private void readLinks() throws IOException {
        for (String kind = readWord(); !kind.isEmpty(); kind = readWord()) {
            tokens.skipBlanks();
            String target = cursor.take('=') ? Ascii.toLowerCase(readWord()) : "";
            taxaByNumber =
                    kind.equalsIgnoreCase("taxa") ? taxaByTitle.getOrDefault(target, taxaByNumber) : taxaByNumber;
        }
    }

    private void readTranslation() throws IOException {
        while (inTreesBlock && tokens.skipBlanks() != ';' && cursor.peek() != Cursor.END) {
            String key = nextKey.isEmpty() ? readWord() : nextKey;
            nextKey = "";
            String name = tokens.skipBlanks() == '\'' || cursor.peek() == '"' ? tokens.quoted() : readUnquotedName(key);
            if (key.isEmpty() || name.isEmpty()) {
                throw cursor.error("expected a key and a name in TRANSLATE but found " + cursor.found()
                        + "; write it as: 1 name, 2 name;");
            }
            translation.put(key, name);
            tokens.skipBlanks();
            cursor.take(',');
        }
    }

    /** Reads a name, which may contain spaces. If commas are missing, it ends at the next key that a name follows. */
    private String readUnquotedName(String key) throws IOException {
        Integer number = Ints.tryParse(key);
        String next = number == null ? "\n" : " " + (number + 1) + " ";
        StringBuilder name = new StringBuilder();
        while (cursor.peek() != Cursor.END && ",;[\n".indexOf(cursor.peek()) < 0) {
            if (Texts.isSpace(cursor.peek())) {
                cursor.next();
                name.append(name.isEmpty() || name.charAt(name.length() - 1) == ' ' ? "" : " ");
            } else if (name.indexOf(next, Math.max(0, name.length() - next.length())) >= 0) {
                nextKey = next.strip();
                return name.substring(0, name.length() - next.length());
            } else {
                cursor.copyTo(name);
            }
        }
        return Texts.trim(name);
    }

    private void readTree(TreeChoice choice) throws IOException {
        while (!readWord().isEmpty()) {
            tokens.skipBlanks();
        }
        if (!cursor.take('=')) {
            throw cursor.error("expected '=' after the tree's name but found " + cursor.found()
                    + "; write it as: tree name = (...);");
        }
        tokens.takeAnnotations();
        if (choice.wantsNext()) {
            choice.keep(HybridNodes.merge(
                    new NewickParser(cursor, tokens, new Limits(options), this::translated).parse(), options, notes));
        } else {
            NewickParser.skip(cursor, tokens);
        }
    }

    private String translated(String token) {
        String name = translation.getOrDefault(token, taxaByNumber.getOrDefault(token, token));
        if (hasMatrix && taxaByNumber.isEmpty() && translation.isEmpty() && token.equals("1")) {
            notes.accept("the leaves are numbers, and MATRIX has no line for each taxon; name them with TAXLABELS");
        }
        expansion.add(name.length(), cursor.line());
        return name;
    }

    /** Returns the next word; empty at punctuation. */
    private String readWord() throws IOException {
        tokens.skipBlanks();
        if (tokens.atQuote()) {
            return tokens.quoted();
        }
        StringBuilder word = new StringBuilder();
        while (cursor.peek() != Cursor.END && !Texts.isSpace(cursor.peek()) && "[;,=(".indexOf(cursor.peek()) < 0) {
            cursor.copyTo(word);
        }
        return word.toString();
    }

    /** Skips to the next ';'. Unknown blocks may have stray apostrophes, so a line break also ends a quote. */
    private void skipCommand() throws IOException {
        for (int previous = ' '; cursor.peek() != Cursor.END && !cursor.take(';'); ) {
            if (cursor.peek() == '[') {
                tokens.skipBlanks();
            } else if (tokens.atQuote() && (Texts.isSpace(previous) || previous == '=' || previous == cursor.peek())) {
                int quote = cursor.next();
                do {
                    previous = cursor.next();
                } while (previous != quote && previous != '\n' && previous != Cursor.END);
            } else {
                previous = cursor.next();
            }
        }
    }
}
