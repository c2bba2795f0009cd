package dev.espalier.formats.newick;

import com.google.auto.service.AutoService;
import com.google.common.io.CharStreams;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the trees of a TeX file that are written for qtree, tikz-qtree or forest. */
@AutoService(TreeReader.class)
public final class TexReader implements TreeReader {
    private static final Pattern START =
            Pattern.compile("(\\\\Tree)\\s*+(?=\\[)|\\\\begin\\{forest}|\\\\Forest\\*?+\\h*+\\{");
    private static final Pattern COMMENT = Pattern.compile("(\\\\.)|%.*+");

    /** Creates the reader, which has no state. */
    public TexReader() {}

    @Override
    public String id() {
        return "tex";
    }

    @Override
    public List<String> extensions() {
        return List.of("tex");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE);
    }

    @Override
    public Match recognize(String head) {
        return head.contains("\\") && START.matcher(head).find() ? Match.DISTINCTIVE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        String source = COMMENT.matcher(CharStreams.toString(text).replaceAll("\r\n?", "\n"))
                .replaceAll("$1");
        TreeChoice choice = new TreeChoice(options);
        for (Matcher start = START.matcher(source); start.find(); ) {
            if (choice.wantsNext()) {
                choice.keep(new TexParser(source, start.end(), options).parse(start.group(1) == null, notes));
            }
        }
        return choice.result(notes);
    }
}
