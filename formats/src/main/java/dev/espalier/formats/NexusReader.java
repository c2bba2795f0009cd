package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.newick.NexusParser;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads the trees of a NEXUS file, from any number of TREES blocks. Leaves are named by TRANSLATE, or else by their
 * position in TAXLABELS. Numbers on inner nodes are support values, and are not translated.
 */
@AutoService(TreeReader.class)
public final class NexusReader implements TreeReader {
    private static final Pattern BLOCK = Pattern.compile("(?im)^\\h*+begin\\s++(?:trees|taxa|data)\\s*+;");

    /** Creates the reader, which has no state. */
    public NexusReader() {}

    @Override
    public String id() {
        return "nexus";
    }

    @Override
    public List<String> extensions() {
        return List.of("nex", "nexus", "nxs", "trees", "t", "trprobs");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE, ReadOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        String start = Texts.trim(head);
        if (start.regionMatches(true, 0, "#nexus", 0, "#nexus".length())) {
            return Match.CERTAIN;
        }
        return head.indexOf(';') >= 0 && BLOCK.matcher(head).find() ? Match.DISTINCTIVE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        return new NexusParser(new Cursor(text), options, notes).parse().result(notes);
    }
}
