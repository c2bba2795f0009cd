package dev.espalier.formats.common;

import com.google.common.base.Splitter;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a forest from paths. Each distinct prefix of a path becomes one node. */
public final class PathTree {
    /** A node's id is its whole path. Deeper nodes get none, because the ids would take quadratic memory. */
    private static final int MAX_ID_DEPTH = 32;

    private final TreeBuilder tree = new TreeBuilder();
    private final Map<Segment, Integer> nodes = new HashMap<>();
    private final Limits limits;

    /** Creates an empty forest with the node limit from the options. */
    public PathTree(Options options) {
        limits = new Limits(options);
    }

    /** Returns the builder, for setting attributes on the nodes. */
    public TreeBuilder nodes() {
        return tree;
    }

    /** Adds a path, and returns its last node, or {@link Tree#NONE} if the path is empty. */
    public int add(List<String> segments, String separator, long line) {
        int node = Tree.NONE;
        for (int depth = 0; depth < segments.size(); depth++) {
            Segment segment = new Segment(node, Texts.toNfc(segments.get(depth)));
            Integer child = nodes.get(segment);
            if (child == null) {
                child = limits.addNode(tree, node, line);
                nodes.put(segment, child);
                tree.set(child, Attribute.LABEL, segment.name());
                if (depth < MAX_ID_DEPTH) {
                    String prefix = depth == 0 ? "" : tree.get(node, Attribute.ID) + separator;
                    tree.set(child, Attribute.ID, prefix + segment.name());
                }
            }
            node = child;
        }
        return node;
    }

    /** Splits a path into trimmed segments, and drops the empty ones. */
    public static List<String> split(String path, String separator) {
        List<String> segments = new ArrayList<>();
        for (String segment : Splitter.on(separator).split(path)) {
            if (!Texts.trim(segment).isEmpty()) {
                segments.add(Texts.trim(segment));
            }
        }
        return segments;
    }

    /** Comparable, so that the hash map stays logarithmic even if names are crafted to collide. */
    private record Segment(int parent, String name) implements Comparable<Segment> {
        @Override
        public int compareTo(Segment other) {
            return parent != other.parent ? Integer.compare(parent, other.parent) : name.compareTo(other.name);
        }
    }
}
