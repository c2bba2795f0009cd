package dev.espalier.app.cli;

import com.google.common.base.CaseFormat;
import com.google.common.base.Suppliers;
import dev.espalier.model.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a library's message for the command line. Libraries name options and Java calls between backticks, and these
 * become flags:
 *
 * <pre>
 * `pages`                   --pages
 * `from=outline`            --from outline
 * `layout=indented`         -l indented
 * `convex.lengths=weights`  -O lengths=weights
 * `Reshaper.subtree`        --root
 * `Look.palette(A=red)`     --palette A=red
 * </pre>
 *
 * <p>Unknown names, and the user's own text between single quotes, stay as they are.
 */
public final class FlagSpelling {
    /** The calls whose flag is not the method's name with hyphens. */
    private static final Map<String, String> RENAMED_CALLS = Map.of(
            "Reshaper.subtree", "--root",
            "Reshaper.foldAtDepth", "--max-depth",
            "Reshaper.rerootAtMidpoint", "--reroot midpoint");

    private static final Map<String, List<Section>> SECTIONS_OF_CLASS =
            Map.of("Reshaper", List.of(Section.RESHAPING), "Look", List.of(Section.TEXT, Section.SCALES));

    /**
     * Text from {@code Names.quote}, which is short and does not escape apostrophes. One within a word neither opens nor
     * closes it, and it runs on to a second closing quote if no other opens first.
     */
    private static final String QUOTED = "(?<!\\w)'.{0,63}?'(?!\\w)(?:[^']{0,60}(?<![\\s(=])(?!(?<=s)' )'(?!\\w))?";

    private static final String NAMED =
            "`(?:(?<owner>[\\w-]+)\\.)?(?<name>[\\w-]+)(?:=(?<value>[^`]*)|\\((?<argument>[^`]*)\\))?`";

    private final Supplier<Pattern> pattern =
            Suppliers.memoize(() -> Pattern.compile(QUOTED + "|" + NAMED, Pattern.UNICODE_CHARACTER_CLASS));
    private final Supplier<List<Flag>> flags;
    private final Supplier<List<Layout>> layouts;

    /** Neither supplier is called until a message names something, so most runs load nothing for this. */
    public FlagSpelling(Supplier<List<Flag>> flags, Supplier<List<Layout>> layouts) {
        this.flags = Suppliers.memoize(flags::get);
        this.layouts = layouts;
    }

    /** Returns the message with each known name replaced by its flag. */
    public String spell(String message) {
        if (message.indexOf('`') < 0) {
            return message;
        }
        Matcher match = pattern.get().matcher(message);
        StringBuilder spelt = new StringBuilder();
        while (match.find()) {
            Optional<String> flag = match.group("name") == null ? Optional.empty() : flagFor(match);
            match.appendReplacement(spelt, Matcher.quoteReplacement(flag.orElse(match.group())));
        }
        return match.appendTail(spelt).toString();
    }

    private Optional<String> flagFor(Matcher match) {
        String owner = match.group("owner");
        String name = match.group("name");
        String value = match.group("value");
        if (owner == null) {
            return name.equals("layout")
                    ? Optional.of(joined("-l", " ", value))
                    : flag("--" + name).map(flag -> withValue(flag, value));
        } else if (SECTIONS_OF_CLASS.containsKey(owner)) {
            return ofCall(owner, name).map(flag -> joined(flag, " ", match.group("argument")));
        }
        boolean known = layouts.get().stream()
                .filter(layout -> layout.id().equals(owner))
                .flatMap(layout -> Stream.concat(layout.options().stream(), Stream.of(Layout.DIRECTION, Layout.POINTS)))
                .anyMatch(option -> option.name().equals(name));
        return known ? Optional.of(joined("-O " + name, "=", value)) : Optional.empty();
    }

    private Optional<String> ofCall(String type, String method) {
        return Optional.ofNullable(RENAMED_CALLS.get(type + "." + method))
                .or(() -> flag("--" + CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, method))
                        .filter(flag ->
                                SECTIONS_OF_CLASS.getOrDefault(type, List.of()).contains(flag.section()))
                        .map(Flag::name));
    }

    private Optional<Flag> flag(String name) {
        return flags.get().stream().filter(flag -> flag.name().equals(name)).findFirst();
    }

    /** A switch takes no separate word. */
    private static String withValue(Flag flag, @Nullable String value) {
        if (flag.isSwitch() && value != null) {
            return List.of("off", "false").contains(value) ? flag.name() + "=false" : flag.name();
        }
        return joined(flag.name(), " ", value);
    }

    private static String joined(String flag, String separator, @Nullable String value) {
        return value == null || value.isEmpty() ? flag : flag + separator + value;
    }
}
