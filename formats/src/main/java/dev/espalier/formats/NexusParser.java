package dev.espalier.formats;

import com.google.common.base.Ascii;
import dev.espalier.model.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Walks the commands of a NEXUS file, and hands those that are trees to the Newick parser. */
final class NexusParser {
    private final Cursor cursor;
    private final NewickTokens tokens;
    private final Options options;
    private final Expansion expansion;
    private Map<String, String> translation = new HashMap<>();
    private Map<String, String> taxaByNumber = new HashMap<>();
    private boolean inTrees;

    NexusParser(Cursor cursor, Options options) {
        this.cursor = cursor;
        this.options = options;
        tokens = new NewickTokens(cursor);
        expansion = new Expansion(options, cursor::charactersRead, "translated names");
    }

    TreeChoice parse() throws IOException {
        TreeChoice choice = new TreeChoice(options);
        while (tokens.skipBlanks() != Cursor.END) {
            String command = Ascii.toLowerCase(word());
            if (inTrees && (command.equals("tree") || command.equals("utree"))) {
                readTree(choice);
            } else if (!command.equals("#nexus")) {
                obey(command);
                skipCommand();
            }
        }
        return choice;
    }

    private void obey(String command) throws IOException {
        switch (command) {
            case "begin" -> {
                inTrees = word().equalsIgnoreCase("trees");
                translation = new HashMap<>();
            }
            case "end", "endblock" -> inTrees = false;
            case "taxlabels" -> readTaxa();
            case "translate" -> readTranslation();
            default -> {}
        }
    }

    private void readTaxa() throws IOException {
        List<String> names = new ArrayList<>();
        for (String name = word(); !name.isEmpty(); name = word()) {
            names.add(name);
        }
        taxaByNumber = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> taxaByNumber.put(Integer.toString(i + 1), names.get(i)));
        // A taxon whose name is a number is meant by that number.
        names.forEach(taxaByNumber::remove);
    }

    private void readTranslation() throws IOException {
        while (inTrees && tokens.skipBlanks() != ';' && cursor.peek() != Cursor.END) {
            String key = word();
            String name = tokens.skipBlanks() == '\'' || cursor.peek() == '"' ? tokens.quoted() : restOfEntry();
            if (key.isEmpty() || name.isEmpty()) {
                throw cursor.error("expected a key and a name in TRANSLATE but found " + cursor.found()
                        + "; write it as: 1 name, 2 name;");
            }
            translation.put(key, name);
            tokens.skipBlanks();
            cursor.take(',');
        }
    }

    private String restOfEntry() throws IOException {
        StringBuilder name = new StringBuilder();
        while (cursor.peek() != Cursor.END && ",;[\n".indexOf(cursor.peek()) < 0) {
            cursor.copyTo(name);
        }
        return Words.trim(name);
    }

    private void readTree(TreeChoice choice) throws IOException {
        while (!word().isEmpty()) {
            tokens.skipBlanks();
        }
        if (!cursor.take('=')) {
            throw cursor.error("expected '=' after the tree's name but found " + cursor.found()
                    + "; write it as: tree name = (...);");
        }
        tokens.takeAnnotations();
        if (choice.wantsNext()) {

            choice.take(new NewickParser(cursor, tokens, new Limits(options), this::translated).parse());
        } else {
            NewickParser.skip(cursor, tokens);
        }
    }

    private String translated(String token) {
        String name = (translation.isEmpty() ? taxaByNumber : translation).getOrDefault(token, token);
        expansion.add(name.length(), cursor.line());
        return name;
    }

    /** Returns the next word; empty at punctuation. */
    private String word() throws IOException {
        tokens.skipBlanks();
        if (tokens.atQuote()) {
            return tokens.quoted();
        }
        StringBuilder word = new StringBuilder();
        while (cursor.peek() != Cursor.END && !Words.isSpace(cursor.peek()) && "[;,=(".indexOf(cursor.peek()) < 0) {
            cursor.copyTo(word);
        }
        return word.toString();
    }

    /** An unknown block may hold a stray apostrophe, so here a quote ends with its line at the latest. */
    private void skipCommand() throws IOException {
        for (int previous = ' '; cursor.peek() != Cursor.END && !cursor.take(';'); ) {
            if (cursor.peek() == '[') {
                tokens.skipBlanks();
            } else if (tokens.atQuote() && (Words.isSpace(previous) || previous == '=' || previous == cursor.peek())) {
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
