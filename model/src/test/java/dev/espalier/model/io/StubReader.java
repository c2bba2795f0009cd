package dev.espalier.model.io;

import com.google.common.io.CharStreams;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** A reader for tests. It gives every file the same match, and reads the whole text as the label of one node. */
record StubReader(String id, Match match, List<Option<?>> options) implements TreeReader {
    StubReader(String id, Match match) {
        this(id, match, List.of());
    }

    @Override
    public List<String> extensions() {
        return List.of(id + "x");
    }

    @Override
    public Match recognize(String head) {
        return match;
    }

    @Override
    public Tree<String> read(Reader text, Options given, Consumer<String> notes) throws IOException {
        TreeBuilder tree = new TreeBuilder();
        tree.add(Tree.NONE, CharStreams.toString(text));
        return tree.build();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
