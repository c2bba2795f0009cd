package dev.espalier.model.data;

import com.google.common.base.Ascii;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles a user's regular expression. The error message says where in it the mistake is. */
final class Regex {
    private Regex() {}

    static Pattern compile(String expression) {
        try {
            return Pattern.compile(expression);
        } catch (PatternSyntaxException fault) {
            throw new InputException("the regular expression is wrong " + Names.place(expression, fault.getIndex())
                    + ": " + Ascii.toLowerCase(fault.getDescription())
                    + "; mend it, or put \\ before a sign that is meant as text");
        }
    }
}
