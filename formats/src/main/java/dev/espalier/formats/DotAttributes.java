package dev.espalier.formats;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.espalier.model.Attribute;
import dev.espalier.model.TreeBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Sorts DOT's attributes into those that give the look, those for Graphviz's own layout, and the user's data. */
final class DotAttributes {
    private static final Set<String> LOOK = words(
            "label xlabel headlabel taillabel tooltip url href penwidth shape style color fillcolor fontcolor tailport rankdir");

    private static final Set<String> IGNORED = words(
            "pos lp xlp head_lp tail_lp rects width height fixedsize margin fontname fontsize arrowhead arrowtail arrowsize dir headport labelangle labeldistance minlen constraint peripheries _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_");

    private DotAttributes() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** Graphviz's own names are known in any case, and the user's keep theirs. */
    static String canonical(String name) {
        String lower = Ascii.toLowerCase(name);
        return LOOK.contains(lower) || IGNORED.contains(lower) ? lower : name;
    }

    static boolean isLook(String name) {
        return LOOK.contains(name);
    }

    static boolean isIgnored(String name) {
        return IGNORED.contains(name);
    }

    /** Adds the user's attributes, and a tooltip, to a node's data. What it has already stays. */
    static void keepData(Map<String, String> attributes, TreeBuilder tree, int node) {
        Map<String, String> data =
                new LinkedHashMap<>(Objects.requireNonNullElse(tree.get(node, Attribute.DATA), Map.of()));
        Maps.filterKeys(attributes, name -> !LOOK.contains(name) || name.equals("tooltip"))
                .forEach(data::putIfAbsent);
        tree.set(node, Attribute.DATA, data.isEmpty() ? null : ImmutableMap.copyOf(data));
    }
}
