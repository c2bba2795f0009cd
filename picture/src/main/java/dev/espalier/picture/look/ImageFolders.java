package dev.espalier.picture.look;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Says where images are looked for, in a tree whose fields come from files in several folders. */
@FunctionalInterface
public interface ImageFolders {
    /**
     * Returns the folder of the file that gave a node a field, or null if that has none, as a stream has not.
     *
     * @param node its index in the tree that the {@link Look} began with
     * @param field the last one in the template; empty if there is none
     */
    @Nullable
    Path folderOf(int node, String field);
}
