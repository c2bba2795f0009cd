package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Size;
import dev.espalier.model.text.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a layout, reader or renderer, declared once as a constant. Java callers give it typed values through
 * {@link Options}. The command line parses, validates and documents it from this declaration alone.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    private final String name;
    private final String summary;
    private final T defaultValue;
    private final String range;
    private final Function<String, @Nullable T> parser;
    private final Function<T, String> formatter;
    private final Predicate<T> allowed;
    private final List<String> choices;

    /** Shared only with the copies made by {@link #as}, which makes them equal. */
    private final Object identity;

    private Option(
            String name,
            String summary,
            T defaultValue,
            String range,
            Function<String, @Nullable T> parser,
            Function<T, String> formatter,
            Predicate<T> allowed,
            List<String> choices) {
        this(name, summary, defaultValue, range, parser, formatter, allowed, choices, new Object());
    }

    private Option(
            String name,
            String summary,
            T defaultValue,
            String range,
            Function<String, @Nullable T> parser,
            Function<T, String> formatter,
            Predicate<T> allowed,
            List<String> choices,
            Object identity) {
        this.identity = identity;
        this.name = name;
        this.summary = summary;
        this.defaultValue = defaultValue;
        this.range = range;
        this.parser = parser;
        this.formatter = formatter;
        this.allowed = allowed;
        this.choices = choices;
    }

    /** Declares a choice among an enum's constants, spelt in lower case with hyphens: {@code right-heavy}. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String summary) {
        return among(
                name,
                List.of(defaultValue.getDeclaringClass().getEnumConstants()),
                defaultValue,
                Option::spell,
                summary);
    }

    /** Declares a choice among values, spelt as they print. The first is the default. Java may pass others. */
    static <T> Option<T> openChoice(String name, List<T> values, String summary) {
        return among(name, values, values.get(0), String::valueOf, summary);
    }

    private static <T> Option<T> among(
            String name, List<T> values, T preset, Function<T, String> spelling, String summary) {
        Map<String, T> spelt = new LinkedHashMap<>();
        values.forEach(value -> spelt.put(spelling.apply(value), value));
        List<String> choices = List.copyOf(spelt.keySet());
        Function<String, @Nullable T> parser = text -> spelt.get(text.toLowerCase(Locale.ROOT));
        return new Option<>(name, summary, preset, String.join("|", choices), parser, spelling, v -> true, choices);
    }

    /** Declares a switch that is off by default. */
    public static Option<Boolean> flag(String name, String summary) {
        return flag(name, false, summary);
    }

    /** Declares a switch. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String summary) {
        Function<String, @Nullable Boolean> parser = text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "", "on", "true", "yes" -> true;
            case "off", "false", "no" -> false;
            default -> null;
        };
        return new Option<>(
                name,
                summary,
                defaultValue,
                "off|on",
                parser,
                on -> on ? "on" : "off",
                on -> true,
                List.of("off", "on"));
    }

    /** Declares a number from {@code least} to {@code most}, inclusive. */
    public static Option<Double> number(String name, double defaultValue, double least, double most, String summary) {
        String range = "a number from " + plain(least) + " to " + plain(most);
        return new Option<>(
                name,
                summary,
                defaultValue,
                range,
                Double::valueOf,
                Option::plain,
                v -> v >= least && v <= most,
                List.of());
    }

    /** Declares a whole number from {@code least} to {@code most}, inclusive. */
    public static Option<Integer> integer(String name, int defaultValue, int least, int most, String summary) {
        String range = "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most);
        return new Option<>(
                name,
                summary,
                defaultValue,
                range,
                Integer::valueOf,
                String::valueOf,
                v -> v >= least && v <= most,
                List.of());
    }

    /** Declares a width and a height from 1 to a million, spelt as in {@code 800x600}. */
    static Option<Size> size(String name, Size defaultValue, String summary) {
        Function<String, @Nullable Size> parser = text -> {
            String[] sides = text.split("[xX]", -1);
            Size size = sides.length == 2
                    ? new Size(Double.parseDouble(sides[0]), Double.parseDouble(sides[1]))
                    : Size.ZERO;
            return Math.min(size.width(), size.height()) >= 1 && Math.max(size.width(), size.height()) <= 1e6
                    ? size
                    : null;
        };
        return custom(
                name,
                defaultValue,
                "WIDTHxHEIGHT, each from 1 to 1000000",
                parser,
                size -> plain(size.width()) + "x" + plain(size.height()),
                summary);
    }

    /** Declares a ratio of width to height, spelt as in {@code 16:9}. */
    static Option<Size> ratio(String name, Size defaultValue, String summary) {
        Function<String, @Nullable Size> parser = text -> {
            String[] sides = text.split(":", -1);
            Size size = sides.length == 2
                    ? new Size(Double.parseDouble(sides[0]), Double.parseDouble(sides[1]))
                    : Size.ZERO;
            double ratio = size.width() / size.height();
            return ratio >= 1e-6 && ratio <= 1e6 ? size : null;
        };
        return custom(
                name,
                defaultValue,
                "WIDTH:HEIGHT, such as 16:9",
                parser,
                size -> plain(size.width()) + ":" + plain(size.height()),
                summary);
    }

    /** Declares a text option, empty by default. */
    public static Option<String> text(String name, String summary) {
        return custom(name, "", "text", text -> text, text -> text, summary);
    }

    /**
     * Declares an option of any other type. Values given from Java are validated by formatting and parsing them.
     *
     * @param range describes the valid text, such as {@code WIDTHxHEIGHT}
     * @param parser returns null, or throws an {@link IllegalArgumentException}, for invalid text
     * @param formatter writes a value in the form that the parser reads
     */
    public static <T> Option<T> custom(
            String name,
            T defaultValue,
            String range,
            Function<String, @Nullable T> parser,
            Function<T, String> formatter,
            String summary) {
        Predicate<T> allowed = value -> tryParse(parser, formatter.apply(value)) != null;
        return new Option<>(name, summary, defaultValue, range, parser, formatter, allowed, List.of());
    }

    /**
     * Returns a copy of this choice for another enum whose constants have the same names. The two options are equal,
     * and a value given for one is found through the other. So an enum can move to another package while the old one
     * keeps working.
     */
    public <E extends Enum<E>> Option<E> as(Class<E> type) {
        Option<E> copy = choice(name, type.getEnumConstants()[0], summary);
        checkArgument(copy.choices.equals(choices), "%s must have the constants %s", type, choices);
        E preset = copy.parse(format(defaultValue));
        return new Option<>(name, summary, preset, range, copy.parser, copy.formatter, copy.allowed, choices, identity);
    }

    /** Returns the name used on the command line. */
    public String name() {
        return name;
    }

    /** Returns one sentence that says what the option does. */
    public String summary() {
        return summary;
    }

    /** Returns the value that applies unless another is given. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns a description of the valid values, for people to read. */
    public String range() {
        return range;
    }

    /** Returns all valid values as text, or an empty list if they cannot be listed. */
    public List<String> choices() {
        return choices;
    }

    /**
     * Parses a value as written on the command line.
     *
     * @throws InputException if it is invalid
     */
    public T parse(String text) {
        T value = tryParse(parser, text);
        if (value == null || !allowed.test(value)) {
            throw invalidValue(text);
        }
        return value;
    }

    /** Formats a value so that {@link #parse} can read it. */
    public String format(T value) {
        return formatter.apply(value);
    }

    T checked(T value) {
        if (!allowed.test(requireNonNull(value))) {
            throw invalidValue(String.valueOf(value));
        }
        return value;
    }

    private InputException invalidValue(String text) {
        String advice = choices.isEmpty() ? "give " + range : Names.suggest(text, choices);
        return new InputException(name + " cannot be " + Names.quote(text) + "; " + advice);
    }

    private static <T> @Nullable T tryParse(Function<String, @Nullable T> parser, String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException outsideRange) {
            return null;
        }
    }

    static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option<?> option && option.identity == identity;
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
