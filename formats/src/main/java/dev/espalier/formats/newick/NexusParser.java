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
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Walks the commands of a NEXUS file, and hands those that are trees to the Newick parser. */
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

    /** The key of TRANSLATE that the last name ran into. */
    private String nextKey = "";

    private boolean inTrees;

    /** A parser that reads on from the cursor's place. */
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
                title = "";
            }
            case "title" -> title = Ascii.toLowerCase(word());
            case "link" -> readLinks();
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
        taxaByTitle.put(title, taxaByNumber);
    }

    /** Of several blocks of taxa, a block of trees says which is its own. */
    private void readLinks() throws IOException {
        for (String kind = word(); !kind.isEmpty(); kind = word()) {
            tokens.skipBlanks();
            String target = cursor.take('=') ? Ascii.toLowerCase(word()) : "";
            taxaByNumber =
                    kind.equalsIgnoreCase("taxa") ? taxaByTitle.getOrDefault(target, taxaByNumber) : taxaByNumber;
        }
    }

    private void readTranslation() throws IOException {
        while (inTrees && tokens.skipBlanks() != ';' && cursor.peek() != Cursor.END) {
            String key = nextKey.isEmpty() ? word() : nextKey;
            nextKey = "";
            String name = tokens.skipBlanks() == '\'' || cursor.peek() == '"' ? tokens.quoted() : restOfEntry(key);
            if (key.isEmpty() || name.isEmpty()) {
                throw cursor.error("expected a key and a name in TRANSLATE but found " + cursor.found()
                        + "; write it as: 1 name, 2 name;");
            }
            translation.put(key, name);
            tokens.skipBlanks();
            cursor.take(',');
        }
    }

    /** A name may have spaces in it. Without commas, it ends before the next number in turn, if a name follows that. */
    private String restOfEntry(String key) throws IOException {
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
        while (!word().isEmpty()) {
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
        while (cursor.peek() != Cursor.END && !Texts.isSpace(cursor.peek()) && "[;,=(".indexOf(cursor.peek()) < 0) {
            cursor.copyTo(word);
        }
        return word.toString();
    }

    /** An unknown block may hold a stray apostrophe, so here a quote ends with its line at the latest. */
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
