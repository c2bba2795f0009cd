package dev.espalier.model.io;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Weights;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a folder as a tree, with its entries sorted by name. Each file has its {@code size} in bytes, which is its amount. Symbolic links are leaves, and are not followed. */
final class FolderReader {
    private FolderReader() {}

    static Tree<String> read(Path start, int maxNodes, Consumer<String> notes) throws IOException {
        TreeBuilder tree = new TreeBuilder();
        Path rootPath = start.toRealPath();
        int root = tree.add(Tree.NONE, String.valueOf(Objects.requireNonNullElse(rootPath.getFileName(), rootPath)));
        Deque<Map.Entry<Path, Integer>> pending = new ArrayDeque<>(List.of(Map.entry(rootPath, root)));
        List<Path> unreadable = new ArrayList<>();
        while (!pending.isEmpty()) {
            Map.Entry<Path, Integer> folder = pending.pop();
            List<Path> entries = new ArrayList<>();
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.getKey())) {
                listing.forEach(entries::add);
            } catch (IOException | DirectoryIteratorException failure) {
                if (folder.getValue() == root && failure instanceof IOException fault) {
                    throw fault;
                }
                unreadable.add(rootPath.relativize(folder.getKey()));
            }
            if (entries.size() > maxNodes - tree.size()) {
                throw new InputException(
                        "there are more than " + maxNodes + " nodes; raise the limit with `max-nodes`");
            }
            entries.sort(Comparator.comparing(Path::toString));
            for (Path entry : entries) {
                int node = tree.add(folder.getValue(), String.valueOf(entry.getFileName()));
                tree.set(node, Attribute.ID, rootPath.relativize(entry).toString());
                BasicFileAttributes facts = attributes(entry);
                if (facts != null && facts.isDirectory()) {
                    pending.push(Map.entry(entry, node));
                } else if (facts != null) {
                    tree.set(node, Attribute.DATA, Map.of("size", Long.toString(facts.size())));
                    tree.set(node, Weights.AMOUNT, (double) facts.size());
                }
            }
        }
        if (!unreadable.isEmpty()) {
            notes.accept("folders that cannot be read are drawn empty: " + unreadable.size() + ", such as "
                    + Names.quote(unreadable.get(0).toString()));
        }
        return tree.build()
                .withProperty(Attribute.GENRE, Genre.LISTING)
                .withProperty(Weights.SOURCE, new Weights.Source("size", false, Weights.Unit.BYTES));
    }

    /** Returns null for an entry that is gone, or that may be listed but not examined. */
    private static @Nullable BasicFileAttributes attributes(Path entry) {
        try {
            return Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
