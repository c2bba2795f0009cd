package dev.espalier.formats.newick;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Merges the hybrid nodes of Extended Newick, which appear once under each parent with a tag such as {@code #H1}. */
public final class HybridNodes {
    private static final Pattern TAG = Pattern.compile("#(?:H|LGT|R)\\d++\\z");

    private HybridNodes() {}

    /** Keeps the occurrence of each hybrid that has children. The others are dropped, or become cross-links. */
    public static Tree<String> merge(Tree<String> tree, Options options, Consumer<String> notes) {
        ListMultimap<String, Integer> occurrences = LinkedListMultimap.create();
        for (int node = 1; node < tree.size(); node++) {
            Matcher tag = tree.label(node).indexOf('#') < 0 ? null : TAG.matcher(tree.label(node));
            if (tag != null && tag.find()) {
                occurrences.put(tag.group(), node);
            }
        }
        BitSet stubs = new BitSet();
        Map<Integer, List<String>> otherParents = new HashMap<>();
        occurrences.asMap().forEach((tag, nodes) -> {
            int kept = nodes.stream()
                    .filter(node -> !tree.isLeaf(node))
                    .findFirst()
                    .orElse(nodes.iterator().next());
            nodes.stream().filter(node -> node != kept && tree.isLeaf(node)).forEach(stub -> {
                stubs.set(stub);
                otherParents.computeIfAbsent(kept, node -> new ArrayList<>()).add(tree.id(tree.parent(stub)));
            });
        });
        if (stubs.isEmpty()) {
            return tree;
        }
        boolean crossLinks = options.get(SharedOptions.CROSS_LINKS);
        if (!crossLinks) {
            notes.accept("left out " + Texts.count(stubs.cardinality(), "edge") + " to hybrid nodes such as "
                    + Names.quote(tree.label(stubs.nextSetBit(0))) + "; `cross-links` draws them");
        }
        int[] kept =
                IntStream.range(0, tree.size()).filter(node -> !stubs.get(node)).toArray();
        int[] parents = Arrays.stream(kept)
                .map(node -> node == 0 ? Tree.NONE : Arrays.binarySearch(kept, tree.parent(node)))
                .toArray();
        Tree<String> linked =
                crossLinks ? tree.with(Attribute.ID, tree::id).with(Attribute.CROSS_LINKS, otherParents::get) : tree;
        return linked.rearranged(parents, kept, kept, null);
    }
}
