package dev.espalier.formats.dot;

import com.google.common.base.Ascii;
import java.util.Set;

/** Classifies DOT attributes: those the reader interprets, those it ignores, and all others, which are user data. */
public final class DotAttributes {
    private static final Set<String> INTERPRETED = words(
            "label xlabel headlabel taillabel tooltip url href penwidth shape style color fillcolor fontcolor tailport rankdir length colorscheme constraint dir arrowhead arrowtail peripheries width height");

    private static final Set<String> IGNORED = words(
            "pos lp xlp head_lp tail_lp rects fixedsize margin fontname fontsize arrowsize headport labelangle labeldistance minlen _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_");

    private DotAttributes() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** Lowers the case of a reserved name. Other names keep theirs. */
    public static String canonical(String name) {
        String lower = Ascii.toLowerCase(name);
        return isReserved(name) ? lower : name;
    }

    /** Returns whether the reader turns an attribute into a label, style, length or the like. */
    public static boolean isInterpreted(String name) {
        return INTERPRETED.contains(name);
    }

    /** Returns whether an attribute is only for Graphviz's layout. */
    public static boolean isIgnored(String name) {
        return IGNORED.contains(name);
    }

    /** Returns whether a name, in any letter case, has a meaning to Graphviz or to the reader. */
    public static boolean isReserved(String name) {
        String lower = Ascii.toLowerCase(name);
        return INTERPRETED.contains(lower) || IGNORED.contains(lower);
    }
}
