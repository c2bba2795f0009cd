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

/** Builds a forest from paths. Every ancestor that a path implies becomes a node, once. */
public final class PathTree {
    /** An implied ancestor's id is its whole path, which for very deep ones would take quadratic memory. */
    private static final int DEEPEST_ID = 32;

    private final TreeBuilder tree = new TreeBuilder();
    private final Map<Step, Integer> nodes = new HashMap<>();
    private final Limits limits;

    /** No paths yet, within the limits that the options set. */
    public PathTree(Options options) {
        limits = new Limits(options);
    }

    /** The nodes so far, to give them fields. */
    public TreeBuilder nodes() {
        return tree;
    }

    /** Returns the node at the end of a path, or none for a path with no steps. */
    public int add(List<String> steps, String separator, long line) {
        int node = Tree.NONE;
        for (int depth = 0; depth < steps.size(); depth++) {
            Step step = new Step(node, Texts.toNfc(steps.get(depth)));
            Integer known = nodes.get(step);
            if (known == null) {
                known = limits.addNode(tree, node, line);
                nodes.put(step, known);
                tree.set(known, Attribute.LABEL, step.name());
                if (depth < DEEPEST_ID) {
                    tree.set(
                            known,
                            Attribute.ID,
                            depth == 0 ? step.name() : tree.get(node, Attribute.ID) + separator + step.name());
                }
            }
            node = known;
        }
        return node;
    }

    /** The steps of a path. */
    public static List<String> split(String path, String separator) {
        List<String> steps = new ArrayList<>();
        for (String step : Splitter.on(separator).split(path)) {
            if (!Texts.trim(step).isEmpty()) {
                steps.add(Texts.trim(step));
            }
        }
        return steps;
    }

    /** Comparable, so that names chosen to collide cost a logarithm and no more. */
    private record Step(int parent, String name) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return parent != other.parent ? Integer.compare(parent, other.parent) : name.compareTo(other.name);
        }
    }
}
