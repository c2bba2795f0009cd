package dev.espalier.formats.workbook;

import dev.espalier.formats.common.Xml;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the runs of a workbook's text or value, without the phonetic guides that Japanese text has. */
abstract class CellText implements Xml.Handler {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inGuide;

    @Override
    public void start(String element, Xml xml) {
        inGuide |= element.equals("rph");
        inText = !inGuide && (element.equals("t") || element.equals("v"));
    }

    @Override
    public void end(String element) {
        inGuide &= !element.equals("rph");
        inText = false;
    }

    @Override
    public void text(String piece) {
        text.append(inText ? piece : "");
    }

    /** Returns the text so far, and starts a new one. */
    String take() {
        String whole = ESCAPE.matcher(text.toString())
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        text.setLength(0);
        return whole.replace("\r\n", "\n").replace('\r', '\n');
    }
}
