package dev.espalier.app.commands;

import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Section;
import dev.espalier.app.cli.Terminal;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.data.Fields;
import java.util.List;
import java.util.Optional;

/** The flags that say which amounts a layout of areas shows. They stand for {@link Fields#weighedBy}. */
final class WeightFlags {
    private static final String WEIGHT = "--weight";
    private static final String KIND = "--weights";

    private WeightFlags() {}

    static void declare(Arguments arguments) {
        arguments.section(Section.SCALES);
        arguments.value("FIELD", "The amounts that a treemap, icicle, sunburst or pack shows as areas.", WEIGHT);
        arguments.value("KIND", "Whether an inner node's amount is its own, or a total with those below.", KIND);
        arguments.offer(List.of("own", "total"), true);
    }

    static boolean areGiven(Arguments arguments) {
        return !arguments.values(WEIGHT).isEmpty() || !arguments.values(KIND).isEmpty();
    }

    /** Returns the tree with the amounts that the flags name; the same tree if there are none. */
    static Tree<String> apply(Tree<String> tree, Arguments arguments, Terminal terminal) {
        if (!areGiven(arguments)) {
            return tree;
        }
        String field = arguments
                .value(WEIGHT)
                .or(() -> Optional.ofNullable(tree.property(Weights.SOURCE)).map(Weights.Source::field))
                .orElseThrow(() -> new Failure(KIND + " needs amounts; name their field with " + WEIGHT));
        try {
            String kind = arguments
                    .value(KIND)
                    .map(Option.choice(KIND, Kind.OWN, "")::parse)
                    .map(given -> given == Kind.OWN ? "own " : "total ")
                    .orElse("");
            return Fields.of(tree, terminal::note).weighedBy(kind + field);
        } catch (InputException fault) {
            throw new Failure(Failure.BAD_INPUT, WEIGHT + ": " + fault.getMessage(), fault);
        }
    }

    private enum Kind {
        OWN,
        TOTAL
    }
}
