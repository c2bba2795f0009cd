package dev.espalier.picture.encode;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.espalier.geometry.Progress;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import dev.espalier.picture.encode.NodeImage.Refused;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the images that a template names. The names are data, so none may lead out of its folder or exhaust the machine. */
public final class ImageFiles {
    private static final Limits USUAL = new Limits(20_000_000, 50_000_000, 500_000_000, 2_000_000_000);
    private static final int LONGEST_SIDE = 20_000;
    private static final Pattern ADDRESS = Pattern.compile("(?i)[a-z][a-z0-9+.-]+://|data:|file:");

    /** By the hash of the file. The live view dresses its tree for each change, and a photograph is slow to decode. */
    private static final Cache<HashCode, NodeImage> DECODED =
            CacheBuilder.newBuilder().softValues().maximumSize(2000).build();

    private final Limits limits;
    private final Map<Name, Optional<NodeImage>> byName = new HashMap<>();
    private final Map<Path, NodeImage> byFile = new HashMap<>();
    private final List<String> refusals = new ArrayList<>();
    private long bytesRead;
    private long pixelsDecoded;

    ImageFiles(Limits limits) {
        this.limits = limits;
    }

    /** Returns the tree with its {@link StyleColumns#IMAGE}s. {@code folders} takes a node and the template's last field. */
    public static <N> Tree<N> addTo(
            Tree<N> tree,
            Template template,
            BiFunction<Integer, String, @Nullable Path> folders,
            Consumer<String> notes) {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new InputException(
                    "`Look.image` needs the module java.desktop; require it, or add it to the runtime");
        }
        ImageFiles files = new ImageFiles(USUAL);
        @Nullable NodeImage[] images = new NodeImage[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("reading images", node, tree.size());
            String path = template.path(node);
            images[node] = path == null ? null : files.find(folders.apply(node, template.lastField()), path);
        }
        files.report(notes);
        return files.byFile.isEmpty() ? tree : tree.with(StyleColumns.IMAGE, node -> images[node]);
    }

    /** Returns the image at a path within a folder, or null if it is left out. */
    @Nullable
    NodeImage find(@Nullable Path folder, String path) {
        return byName.computeIfAbsent(new Name(folder, path), this::tryToRead).orElse(null);
    }

    void report(Consumer<String> notes) {
        if (byName.isEmpty()) {
            notes.accept("no node has all the fields that `Look.image` names, so there are no images");
        } else if (refusals.size() == 1) {
            notes.accept("left out 1 image: " + refusals.get(0));
        } else if (!refusals.isEmpty()) {
            notes.accept("left out " + refusals.size() + " images; the first: " + refusals.get(0));
        }
    }

    private Optional<NodeImage> tryToRead(Name name) {
        String reason;
        try {
            Path file = locate(name);
            NodeImage image = byFile.containsKey(file) ? byFile.get(file) : read(file);
            byFile.put(file, image);
            return Optional.of(image);
        } catch (Refused refused) {
            reason = refused.getMessage();
        } catch (NoSuchFileException | InvalidPathException missing) {
            reason = "is not in the folder " + name.folder + "; give a path from there";
        } catch (IOException unreadable) {
            Progress.check();
            reason = "cannot be read; check its path and permissions";
        }
        refusals.add(Names.quote(name.path) + " " + reason);
        return Optional.empty();
    }

    /** The path is judged as text first, so that nothing outside the folder is even looked at. */
    private static Path locate(Name name) throws IOException, Refused {
        if (ADDRESS.matcher(name.path).lookingAt()) {
            throw new Refused("is an address, and nothing is fetched; save the image beside the data");
        }
        if (name.folder == null) {
            throw new Refused("is named by standard input or a pipe, which has no folder; read the data from a file");
        }
        Path relative = name.folder
                .getFileSystem()
                .getPath(name.path.replace('\\', '/'))
                .normalize();
        if (relative.getRoot() != null || relative.startsWith("..")) {
            throw new Refused((relative.getRoot() != null ? "is an absolute path" : "leaves the data's folder")
                    + "; put the image in that folder or below, and give its path from there");
        }
        Path folder = name.folder.toRealPath();
        Path file = folder.resolve(relative).toRealPath();
        if (!file.startsWith(folder)) {
            throw new Refused("leaves the data's folder by a symbolic link; copy the image into it");
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refused("is no regular file; name a PNG or JPEG");
        }
        return file;
    }

    private NodeImage read(Path file) throws IOException, Refused {
        long size = Files.size(file);
        if (size > limits.bytes) {
            throw new Refused("has over " + millions(limits.bytes) + " MB; scale it down");
        }
        if (bytesRead + size > limits.allBytes) {
            throw new Refused("would bring all images to over " + millions(limits.allBytes) + " MB; scale them down");
        }
        bytesRead += size;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            bytes = in.readNBytes((int) size);
        }
        ImageHeader header = ImageHeader.of(bytes);
        if (Math.max(header.width, header.height) > LONGEST_SIDE || header.width * header.height > limits.pixels) {
            throw new Refused("has " + header.width + " by " + header.height + " pixels, over the limit of "
                    + millions(limits.pixels) + " million, or " + LONGEST_SIDE + " a side; scale it down");
        }
        if (pixelsDecoded + header.width * header.height > limits.allPixels) {
            throw new Refused("would bring all images to over " + millions(limits.allPixels)
                    + " million pixels; scale them down");
        }
        pixelsDecoded += header.width * header.height;
        HashCode hash = Hashing.sha256().hashBytes(bytes);
        NodeImage image = DECODED.getIfPresent(hash);
        if (image == null) {
            image = Thumbnails.of(bytes, header);
            DECODED.put(hash, image);
        }
        return image;
    }

    private static long millions(long count) {
        return count / 1_000_000;
    }

    /** The most that one file may have, and all files together. */
    record Limits(long bytes, long pixels, long allBytes, long allPixels) {}

    private record Name(@Nullable Path folder, String path) {}
}
