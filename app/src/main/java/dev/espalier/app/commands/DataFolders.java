package dev.espalier.app.commands;

import static java.util.Objects.requireNonNullElse;

import dev.espalier.app.cli.Arguments;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.ImageFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Remembers which file gave a node each field, because the path of an image starts from that file's folder. */
final class DataFolders {
    /** By field, for those that came from a table. As a column, it follows the nodes when the tree is reshaped. */
    private static final Attribute<Map<String, Optional<Path>>> JOINED =
            Attribute.named("folders of fields").forPainting();

    private static final Attribute<Path> OWN =
            Attribute.named("folder of the tree").forPainting();

    private DataFolders() {}

    /** Returns a tree that was just read, with the folder of its file. */
    static Tree<String> begin(Tree<String> tree, String file) {
        Optional<Path> folder = file.equals("-") ? Optional.empty() : folderOf(file);
        return folder.map(own -> tree.withProperty(OWN, own)).orElse(tree);
    }

    /** Returns a tree that a table was just joined to, with that table's folder for each value that it added. */
    static Tree<String> record(Tree<String> before, Tree<String> joined, String table) {
        Optional<Path> folder = folderOf(table);
        Map<String, String> renamed = requireNonNullElse(before.property(Attribute.FIELD_NAMES), Map.of());
        return joined.with(JOINED, node -> {
            Map<String, Optional<Path>> folders = new HashMap<>(requireNonNullElse(before.get(JOINED, node), Map.of()));
            for (String field : data(joined, node).keySet()) {
                // A table's key repeats a name that the tree has.
                boolean isName = renamed.containsKey(field) || field.equals("label") || field.equals("id");
                if (!isName && !data(before, node).containsKey(field)) {
                    folders.put(field, folder);
                }
            }
            return Map.copyOf(folders);
        });
    }

    /** Returns the folders of a tree's fields. */
    static ImageFolders of(Tree<String> tree) {
        Optional<Path> own = Optional.ofNullable(tree.property(OWN));
        return (node, field) -> {
            Map<String, Optional<Path>> joined = tree.get(JOINED, node);
            return (joined == null ? own : joined.getOrDefault(field, own)).orElse(null);
        };
    }

    private static Map<String, String> data(Tree<String> tree, int node) {
        return requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
    }

    /** A folder that is drawn is its own. A pipe has none, nor has a stream that is named as {@code /dev/stdin} is. */
    private static Optional<Path> folderOf(String name) {
        Path file = Arguments.path(name).toAbsolutePath();
        if (Files.isDirectory(file)) {
            return Optional.of(file);
        }
        boolean isStream = file.normalize().toString().matches("/dev/(stdin|fd/\\d+)|/proc/.*/fd/\\d+");
        return Files.isRegularFile(file) && !isStream ? Optional.ofNullable(file.getParent()) : Optional.empty();
    }
}
