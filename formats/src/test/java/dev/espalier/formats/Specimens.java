package dev.espalier.formats;

import java.util.Map;
import java.util.TreeMap;

/** One small tree, written in every format as its usual writer would. */
final class Specimens {
    static final String OUTLINE = "Café(Früh(Öl,Salz),Spät)";

    static final Map<String, String> BY_FORMAT = new TreeMap<>(Map.ofEntries(
            Map.entry("newick", "((Öl:1,Salz:2)Früh:1,Spät:3)Café;\n"),
            Map.entry(
                    "nexus",
                    "#NEXUS\nbegin trees;\n translate 2 Salz, 1 'Öl';\n tree t = [&R] ((1,2)Früh,Spät)Café;\nend;\n"),
            Map.entry("json", """
                    {"name": "Café", "children": [
                      {"name": "Früh", "children": [{"name": "Öl"}, {"name": "Salz"}]},
                      {"name": "Spät"}]}
                    """),
            Map.entry("csv", "id,parent,name\n1,,Café\n2,1,Früh\n3,2,Öl\n4,2,Salz\n5,1,Spät\n"),
            Map.entry(
                    "dot",
                    "digraph {\n  Café -> {Früh Spät}\n  Früh -> o [color=red];\n  o [label=\"Öl\"]\n  Früh -> Salz\n}\n"),
            Map.entry("graphml", """
                    <graphml><key id="k" for="node" attr.name="name"/><graph edgedefault="directed">
                    <node id="Café"/><node id="Früh"/><node id="o"><data key="k">Öl</data></node><node id="Salz"/><node id="Spät"/>
                    <edge source="Café" target="Früh"/><edge source="Café" target="Spät"/>
                    <edge source="Früh" target="o"/><edge source="Früh" target="Salz"/></graph></graphml>
                    """),
            Map.entry("opml", """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <opml><body><outline text="Café"><outline text="Früh"><outline text="Öl"/><outline title="Salz"/></outline>
                    <outline text="Spät"/></outline></body></opml>
                    """),
            Map.entry("freemind", """
                    <map><node TEXT="Café"><node TEXT="Früh"><node TEXT="Öl"/><node TEXT="Salz"/></node>
                    <node><richcontent TYPE="NODE"><html><body><p>Spät</p></body></html></richcontent></node></node></map>
                    """),
            Map.entry(
                    "aligned",
                    " id | parent | name\n----+--------+-----\n  1 |        | Café\n  2 |      1 | Früh\n  3 |      2 | Öl\n  4 |      2 | Salz\n  5 |      1 | Spät\n"),
            Map.entry("yaml", "Café:\n  Früh:\n    - Öl\n    - Salz\n  Spät:\n"),
            Map.entry("xml", "<Café>\n<Früh><Öl/><Salz/></Früh>\n<Spät/></Café>\n"),
            Map.entry("phyloxml", """
<phyloxml><phylogeny><clade><name>Café</name><clade><name>Früh</name>
<clade><name>Öl</name></clade><clade><name>Salz</name></clade></clade>
<clade><name>Spät</name></clade></clade></phylogeny></phyloxml>
"""),
            Map.entry("mermaid", "flowchart TD\n  c[Café] --> Früh & Spät\n  Früh --> Öl\n  Früh --> s(Salz)\n"),
            Map.entry("tex", "\\Tree [.Café\n  [.Früh Öl Salz ]\n  Spät ]\n"),
            Map.entry("stars", "* Café\n** Früh\n*** Öl\n*** Salz\n** Spät\n"),
            Map.entry("brackets", "(Café\n  (Früh Öl Salz)\n  Spät)\n"),
            Map.entry("outline", "Café\n  Früh\n    Öl\n    Salz\n  Spät\n"),
            Map.entry("markdown", "# Café\n\n## Früh\n\n- **Öl**\n- [Salz](salz.md)\n\n## Spät\n"),
            Map.entry("paths", "Café/Früh/Öl\nCafé/Früh/Salz\nCafé/Spät\n")));

    private Specimens() {}
}
