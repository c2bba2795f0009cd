package dev.espalier.app;

import com.google.common.base.Splitter;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A small, awkward tree and a {@code draw} command for it, both made from a seed. */
final class RandomDraw {
    private static final List<Layout> LAYOUTS = new Services(List.of(), Terminal.silent()).layouts();

    private static final String LABELS = "a|Quercus robur|||שלום|森林|two words and then many more to wrap|95|x_y";
    private static final List<String> NUMBERS = List.of(
            "1|2|3.5|0.25",
            "1|2|3.5|0.25",
            "1|2|40|",
            "0|0|1",
            "0",
            "",
            "5",
            "-1|2|0",
            "1e-9|1|1e9",
            "1e308|1.7e308|1",
            "-1e308|1e308",
            "1e-320|4.9e-324|0",
            "1e-300|1e300");
    private static final String FIELDS = "v|v|v|kind|label|length|depth|distance|leaves|sum(v)|share(v)|sum(length)";
    private static final String SELECTORS = "#1|#1|#2|#0|depth=1|depth>1|kind=x|v>1|leaves=1|label~a";
    private static final String TEMPLATES =
            "|{label}|**{label}**\\n{v:.2f}|{v:,d}|*{kind}* {distance}|{sum(v):.1e}|{v:.0%}";

    /** Each flag with the values to pick from. */
    private static final List<String> FLAGS = List.of(
            "--reroot=midpoint|midpoint|" + SELECTORS,
            "--root=" + SELECTORS,
            "--keep=" + SELECTORS,
            "--drop=" + SELECTORS,
            "--contract=" + SELECTORS,
            "--sort=-v|" + FIELDS,
            "--fold=" + SELECTORS,
            "--max-depth=0|1|2",
            "--direction=down|up|right|left|both|both",
            "--direction=both",
            "--points",
            "--text=" + TEMPLATES,
            "--leaf-text=" + TEMPLATES,
            "--edge-text=" + TEMPLATES,
            "--tooltip=" + TEMPLATES,
            "--color-by=" + FIELDS,
            "--size-by=" + FIELDS,
            "--width-by=" + FIELDS,
            "--weight=" + FIELDS,
            "--weight=v",
            "--style=depth>0 as shape=triangle arrow=both|kind=x as cells=r font-size=30|#0 as shape=dot width=40|v>1 as size=equal shape=double-circle|depth=1 as text={v} height=3 stroke=none edge-width=0",
            "--subtree=depth=1 as indented|#1 as boxes direction=right|kind=x as hv|#0 as dendrogram|v>1 as layered",
            "--assistant=#1|kind=x|v>1",
            "--interval=range",
            "--track=" + FIELDS,
            "--track=v:bar|v:heat|v:text|kind:strip|length:bar|v..kind|v,depth",
            "--color-scale=v,depth as domain=-1,0,3|v as kind=categories|kind as palette=blues title=Kind",
            "--highlight=" + SELECTORS,
            "--shade=#1 as Clade|" + SELECTORS,
            "--font-size=4|9|60",
            "--shape=box|rounded|ellipse|diamond|dot|text",
            "--wrap=1|5|100",
            "--theme=dark|print",
            "--heading=Trees|A heading that is a good deal wider than a small page",
            "--support=text|dots|none",
            "--page=a4|slide|48x48|60x900|90x60mm",
            "--page=a4|200x100",
            "--min-font=1|12|40");

    final String input;
    final String format;
    final List<String> words = new ArrayList<>(List.of("draw", "-", "--from=newick"));
    private final Random random;

    RandomDraw(long seed) {
        // Neighbouring seeds start with nearly the same numbers.
        random = new Random(new Random(seed).nextLong());
        if (random.nextInt(3) == 0) {
            words.set(2, "--from=json");
            input = trees(true);
        } else {
            input = trees(false);
        }
        if (random.nextInt(8) > 0) {
            Layout layout = LAYOUTS.get(random.nextInt(LAYOUTS.size()));
            words.add("--layout=" + layout.id());
            layout.options().stream()
                    .filter(option -> random.nextInt(4) == 0)
                    .forEach(option -> words.add("--option=" + option.name() + "=" + value(option)));
        }
        List<String> names = new ArrayList<>();
        for (int count = random.nextInt(6); count > 0; count--) {
            String[] flag = FLAGS.get(random.nextInt(FLAGS.size())).split("=", 2);
            if (!names.contains(flag[0]) || flag[0].equals("--track")) {
                names.add(flag[0]);
                words.add(flag.length == 1 ? flag[0] : flag[0] + "=" + pick(flag[1]));
            }
        }
        format = pick("svg|svg|svg|svg|png|pdf|tikz|html|json");
        words.add("--to=" + format);
        if (format.equals("pdf") && random.nextInt(3) == 0) {
            words.add("--pages");
        }
        if (format.equals("png")) {
            words.add("--scale=" + pick("0.001|0.05|0.3"));
        }
    }

    private String pick(String choices) {
        List<String> all = Splitter.on('|').splitToList(choices);
        return all.get(random.nextInt(all.size()));
    }

    private String value(Option<?> option) {
        if (option.defaultValue() instanceof Boolean) {
            return pick("true|false");
        }
        if (!option.choices().isEmpty()) {
            return pick(String.join("|", option.choices()));
        }
        List<String> allowed = Stream.of("-90", "0", "0.001", "0.5", "1", "2", "3", "7", "64", "180", "1000000")
                .filter(text -> accepts(option, text))
                .toList();
        return allowed.isEmpty() ? "10x10" : pick(String.join("|", allowed));
    }

    private static boolean accepts(Option<?> option, String text) {
        try {
            option.parse(text);
            return true;
        } catch (IllegalArgumentException outOfRange) {
            return false;
        }
    }

    /** Joins runs of subtrees under new parents. JSON may leave several, as a forest. */
    private String trees(boolean json) {
        String lengths = NUMBERS.get(random.nextInt(NUMBERS.size()));
        String values = NUMBERS.get(random.nextInt(NUMBERS.size()));
        List<String> parts = new ArrayList<>();
        for (int leaves = Integer.parseInt(pick("1|2|3|3|4|6|9|30")); leaves > 0; leaves--) {
            parts.add(node(json, "", lengths, values));
        }
        for (int roots = json ? 1 + random.nextInt(3) : 1; parts.size() > roots; ) {
            int from = random.nextInt(parts.size());
            List<String> children = parts.subList(from, Math.min(parts.size(), from + 1 + random.nextInt(4)));
            String parent = node(json, String.join(",", children), lengths, values);
            children.clear();
            children.add(parent);
        }
        return json ? "[" + String.join(",", parts) + "]" : parts.get(0) + ";";
    }

    private String node(boolean json, String children, String lengths, String values) {
        String label = pick(LABELS);
        String length = pick(lengths);
        String v = pick(values);
        String kind = pick("x|y|z");
        String range = "{" + pick("0|0.5") + "," + (v.isEmpty() ? "1" : v) + "}";
        if (json) {
            return "{\"name\":\"" + label + "\",\"kind\":\"" + kind + "\",\"range\":\"" + range + "\",\"v\":\"" + v
                    + (length.isEmpty() ? "\"" : "\",\"length\":" + length) + ",\"children\":[" + children + "]}";
        }
        return (children.isEmpty() ? "" : "(" + children + ")") + "'" + label + "'[&kind=" + kind + ",range=" + range
                + (v.isEmpty() ? "" : ",v=" + v) + "]" + (length.isEmpty() ? "" : ":" + length);
    }

    @Override
    public String toString() {
        return words + " on " + input;
    }
}
