package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Track;
import java.util.List;
import java.util.function.BiConsumer;

/** The flags that show a tree's data in the picture. Each stands for one method of {@link Look}. */
final class LookFlags {
    static final String IMAGE = "--image";

    private static final List<LookFlag> FLAGS = List.of(
            LookFlag.once(
                    Section.TEXT,
                    "--text",
                    "TEMPLATE",
                    "What to write at each node, as in '**{name}**\\n{title}'; '' hides it.",
                    Look::text),
            LookFlag.once(Section.TEXT, "--leaf-text", "TEMPLATE", "What to write at the leaves.", Look::leafText),
            LookFlag.once(
                    Section.TEXT, "--inner-text", "TEMPLATE", "What to write at the other nodes.", Look::innerText),
            LookFlag.once(
                    Section.TEXT,
                    "--edge-text",
                    "TEMPLATE",
                    "What to write on the edge above each node.",
                    Look::edgeText),
            LookFlag.once(
                    Section.TEXT, "--link", "TEMPLATE", "Where each node leads, in SVG, HTML and PDF.", Look::link),
            LookFlag.once(
                    Section.TEXT, "--tooltip", "TEMPLATE", "What to show when a node is pointed at.", Look::tooltip),
            new LookFlag(
                    Section.TEXT,
                    IMAGE,
                    "TEMPLATE",
                    "A PNG or JPEG for each node, by its path from the data's folder.",
                    false,
                    (look, tree, value) -> look.image(value, DataFolders.of(tree))),
            LookFlag.once(
                    Section.SCALES,
                    "--color-by",
                    "FIELD",
                    "Colour the nodes by a field's categories or numbers.",
                    Look::colorBy),
            LookFlag.once(
                    Section.SCALES,
                    "--palette",
                    "PALETTE",
                    "VALUE=COLOR,... or the name of a palette or ramp.",
                    Look::palette),
            LookFlag.once(
                    Section.SCALES,
                    "--size-by",
                    "FIELD",
                    "Make each dot's area in proportion to a field.",
                    Look::sizeBy),
            LookFlag.once(
                    Section.SCALES,
                    "--width-by",
                    "FIELD",
                    "Make each edge's width in proportion to a field.",
                    Look::widthBy),
            LookFlag.once(
                    Section.SCALES,
                    "--interval",
                    "FIELD",
                    "A bar across each node for a range of ages, such as height_95%_HPD.",
                    Look::interval),
            LookFlag.repeated(
                    "--track",
                    "FIELDS[:KIND]",
                    "Columns or rings by the leaves, as a,b or a..z: strip, heat, bar or text.",
                    LookFlags::track),
            LookFlag.repeated(
                    "--color-scale",
                    "RULE",
                    "One scale for some fields: 'a..z as palette=blue-red domain=-2,0,5'.",
                    Look::colorScale),
            LookFlag.repeated(
                    "--style",
                    "RULE",
                    "Set properties, as in ':leaf as shape=square fill=black'.",
                    (look, rule) -> look.style(rule)),
            LookFlag.repeated(
                    "--highlight", "SELECTOR", "Mark the paths from the root to some nodes.", Look::highlight),
            LookFlag.repeated(
                    "--shade", "SELECTOR", "Tint some subtrees; add ' as NAME' to name them.", LookFlags::shade));

    private LookFlags() {}

    static void declare(Arguments arguments) {
        for (LookFlag flag : FLAGS) {
            arguments.section(flag.section);
            if (flag.repeatable) {
                arguments.repeatable(flag.label, flag.summary, flag.name);
            } else {
                arguments.value(flag.label, flag.summary, flag.name);
            }
            if (flag.name.equals("--palette")) {
                arguments.offer(Look.palettes(), false);
            }
        }
        WeightFlags.declare(arguments);
    }

    /** Returns the tree with the look that the flags ask for; the same tree if there are none. */
    static Tree<String> apply(Tree<String> tree, Arguments arguments, Terminal terminal) {
        if (FLAGS.stream().allMatch(flag -> arguments.values(flag.name).isEmpty())) {
            return tree;
        }
        Look<String> look = Look.of(tree);
        for (LookFlag flag : FLAGS) {
            try {
                arguments.values(flag.name).forEach(value -> flag.call.apply(look, tree, value));
            } catch (InputException fault) {
                throw new Failure(Failure.BAD_INPUT, flag.name + ": " + fault.getMessage(), fault);
            }
        }
        return look.dress(terminal::note);
    }

    /** A field's own name may have colons, so a list that ends in a name has no kind. */
    private static void track(Look<String> look, Tree<String> tree, String value) {
        Fields<String> fields = Fields.of(tree);
        int colon = value.lastIndexOf(':');
        for (int start = 0; start < colon; start++) {
            boolean startsAName = start == 0 || value.startsWith(",", start - 1) || value.startsWith("..", start - 2);
            colon = startsAName && fields.find(value.substring(start)).isPresent() ? -1 : colon;
        }
        String names = colon < 0 ? value : value.substring(0, colon);
        Track kind = colon < 0
                ? Track.AUTO
                : Option.choice("the kind of a track", Track.AUTO, "").parse(value.substring(colon + 1));
        look.track(names, kind);
    }

    private static void shade(Look<String> look, Tree<String> tree, String value) {
        NamedSelector named = NamedSelector.of(value, tree);
        if (named.name().isEmpty()) {
            look.shade(named.selector());
        } else {
            look.shade(named.selector(), named.name());
        }
    }

    private interface Call {
        void apply(Look<String> look, Tree<String> tree, String value);
    }

    private record LookFlag(Section section, String name, String label, String summary, boolean repeatable, Call call) {
        static LookFlag once(
                Section section, String name, String label, String summary, BiConsumer<Look<String>, String> call) {
            return new LookFlag(section, name, label, summary, false, (look, tree, value) -> call.accept(look, value));
        }

        static LookFlag repeated(String name, String label, String summary, BiConsumer<Look<String>, String> call) {
            return repeated(name, label, summary, (look, tree, value) -> call.accept(look, value));
        }

        static LookFlag repeated(String name, String label, String summary, Call call) {
            return new LookFlag(Section.SCALES, name, label, summary + " Repeatable.", true, call);
        }
    }
}
