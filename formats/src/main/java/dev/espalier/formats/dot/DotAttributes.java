package dev.espalier.formats.dot;

import com.google.common.base.Ascii;
import java.util.Set;

/** Sorts DOT's attributes into those that give the look, those for Graphviz's own layout, and the user's data. */
public final class DotAttributes {
    private static final Set<String> LOOK = words(
            "label xlabel headlabel taillabel tooltip url href penwidth shape style color fillcolor fontcolor tailport rankdir length colorscheme constraint");

    private static final Set<String> IGNORED = words(
            "pos lp xlp head_lp tail_lp rects width height fixedsize margin fontname fontsize arrowhead arrowtail arrowsize dir headport labelangle labeldistance  minlen peripheries _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_");

    private DotAttributes() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** Graphviz's own names are known in any case, and the user's keep theirs. */
    public static String canonical(String name) {
        String lower = Ascii.toLowerCase(name);
        return isReserved(name) ? lower : name;
    }

    /** Returns whether an attribute gives the look. */
    public static boolean isInterpreted(String name) {
        return LOOK.contains(name);
    }

    /** Returns whether an attribute is only for Graphviz's layout. */
    public static boolean isIgnored(String name) {
        return IGNORED.contains(name);
    }

    /** Returns whether a name, in any case, is one that Graphviz or our reader has a use for. */
    public static boolean isReserved(String name) {
        String lower = Ascii.toLowerCase(name);
        return LOOK.contains(lower) || IGNORED.contains(lower);
    }
}
