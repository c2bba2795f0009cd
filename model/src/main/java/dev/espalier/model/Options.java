package dev.espalier.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Immutable values for some {@linkplain Option options}; all others have their defaults.
 *
 * <pre>{@code
 * Options options = Options.of(Layout.DIRECTION, Direction.RIGHT).with(Layout.GAP, 8.0);
 * }</pre>
 */
public final class Options {
    /** Every option at its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<Option<?>, Setting<?>> values;

    private Options(Map<Option<?>, Setting<?>> values) {
        this.values = values;
    }

    /** Returns the defaults with one value changed. */
    public static <T> Options of(Option<T> option, T value) {
        return DEFAULTS.with(option, value);
    }

    /**
     * Returns these options with one value changed.
     *
     * @throws InputException if the value is outside the option's range
     */
    public <T> Options with(Option<T> option, T value) {
        Map<Option<?>, Setting<?>> changed = new LinkedHashMap<>(values);
        changed.put(option, new Setting<>(option, option.checked(value)));
        return new Options(changed);
    }

    /** Returns these options with one value changed, parsed from {@code text}. */
    public <T> Options withText(Option<T> option, String text) {
        return with(option, option.parse(text));
    }

    /** Returns these options with a value for {@code option}, unless it already has one. */
    public <T> Options withDefault(Option<T> option, T value) {
        return isSet(option) ? this : with(option, value);
    }

    /** Returns these options overridden by every value that is set in {@code others}. */
    public Options with(Options others) {
        Map<Option<?>, Setting<?>> changed = new LinkedHashMap<>(values);
        changed.putAll(others.values);
        return new Options(changed);
    }

    /** Returns the value given for an option, or else its default. */
    @SuppressWarnings("unchecked") // with() admits only values of the option's type
    public <T> T get(Option<T> option) {
        Setting<?> setting = values.get(option);
        if (setting == null) {
            return option.defaultValue();
        }
        return setting.wasSetFor(option) ? (T) setting.value : option.parse(setting.text());
    }

    /** Returns whether an option was given a value. */
    public boolean isSet(Option<?> option) {
        return values.containsKey(option);
    }

    /** Returns the options that were given a value, in the order in which they were first set. */
    public Set<Option<?>> given() {
        return Collections.unmodifiableSet(values.keySet());
    }

    @Override
    public String toString() {
        return values.keySet().stream().map(this::assignment).collect(Collectors.joining(" "));
    }

    private <T> String assignment(Option<T> option) {
        return option.name() + "=" + option.format(get(option));
    }

    /** A value and the option it was set for, which may be a {@linkplain Option#as copy} with another enum type. */
    private record Setting<T>(Option<T> option, T value) {
        @SuppressWarnings("ReferenceEquality") // equal options may differ in their type
        boolean wasSetFor(Option<?> asked) {
            return option == asked;
        }

        String text() {
            return option.format(value);
        }
    }
}
