package dev.espalier.formats.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes what terminals and build logs add to a line. */
public final class TerminalText {
    private static final Pattern COLOR =
            Pattern.compile("\u001B(?:\\[[\\d;?]*+[A-Za-z]|]8;[^\u001B\u0007]*+(?:\u0007|\u001B\\\\))");
    private static final Pattern LOG_PREFIX =
            Pattern.compile("(?:\\[?\\d[\\d:.,TZ+-]{7,}+]? ){0,2}+(?:\\[(?i:info)](?: |$))?");

    private TerminalText() {}

    /** Removes the escape sequences that color a line. */
    public static String withoutColors(String line) {
        return line.indexOf('\u001B') < 0 ? line : COLOR.matcher(line).replaceAll("");
    }

    /** Removes colours, a time stamp and {@code [INFO]}, and turns no-break spaces into plain ones. */
    public static String clean(String line) {
        String plain = withoutColors(line).replace('\u00A0', ' ');
        if (plain.isEmpty() || (plain.charAt(0) != '[' && !Character.isDigit(plain.charAt(0)))) {
            return plain;
        }
        Matcher prefix = LOG_PREFIX.matcher(plain);
        // An outline's line may start with a date, so a prefix needs a time of day or a bracket.
        boolean hasPrefix = prefix.lookingAt()
                && (prefix.group().contains(":") || prefix.group().contains("["));
        return hasPrefix ? plain.substring(prefix.end()) : plain;
    }
}
