package dev.espalier.render.print;

import com.google.common.collect.ImmutableMap;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Paints as TikZ commands. Coordinates are in big points (bp) from the picture's lower left corner. */
final class TikzPainter extends OutlinePainter {
    /** TeX's largest dimension is 16,383 points, and TikZ adds and doubles dimensions in its own calculations. */
    private static final double MAX_PAGE_SIDE = 8000;

    private static final Map<Integer, String> ESCAPES = ImmutableMap.<Integer, String>builder()
            .putAll("#$%&_{}".chars().boxed().collect(Collectors.toMap(c -> c, c -> "\\" + Character.toString(c))))
            .put((int) '\\', "\\textbackslash{}")
            .put((int) '^', "\\textasciicircum{}")
            .put((int) '~', "\\textasciitilde{}")
            .put((int) '`', "\\textasciigrave{}")
            .put((int) '\'', "\\textquotesingle{}")
            .put((int) '"', "\\textquotedbl{}")
            .build();

    private final StringBuilder body = new StringBuilder();
    private final Set<Integer> colors = new TreeSet<>();
    private final Set<Integer> missingInPdfTex = new TreeSet<>();
    private final PageGeometry paper;
    private final AffineTransform toPage;

    private TikzPainter(Picture picture, PageGeometry paper) {
        super(picture);
        this.paper = paper;
        toPage = paper.fromPixels();
    }

    static String document(Picture picture, Consumer<String> notes) throws IOException {
        TikzPainter painter = new TikzPainter(picture, PageGeometry.fitting(picture.bounds(), MAX_PAGE_SIDE, notes));
        picture.paint(painter);
        noteLinksLeftOut(picture, notes);
        if (!painter.missingInPdfTex.isEmpty()) {
            notes.accept("pdflatex has no glyph for " + Glyphs.describe(painter.missingInPdfTex)
                    + ", and prints '?'; compile with lualatex and set a font that has them");
        }
        return painter.wrapInDocument();
    }

    private String wrapInDocument() {
        String width = number(paper.width());
        String height = number(paper.height());
        String background = color(picture.paper());
        StringBuilder tex = new StringBuilder("\\documentclass{article}\n");
        tex.append("\\usepackage[paperwidth=" + width + "bp, paperheight=" + height + "bp, margin=0pt]{geometry}\n");
        tex.append("\\usepackage{iftex, tikz}\n\\ifPDFTeX\n  \\usepackage[T1]{fontenc}\n  \\usepackage{helvet}\n");
        missingInPdfTex.forEach(
                c -> tex.append(String.format(Locale.ROOT, "  \\DeclareUnicodeCharacter{%04X}{?}\n", c)));
        tex.append(
                "\\else\n  \\usepackage{fontspec}\n  \\IfFontExistsTF{Liberation Sans}{\\setsansfont{Liberation Sans}}{}\n\\fi\n");
        tex.append("\\pagestyle{empty}\n\\begin{document}\n\\noindent\n");
        tex.append(
                "\\begin{tikzpicture}[x=1bp, y=1bp, line cap=round, line join=round, every node/.style={inner sep=0pt, outer sep=0pt}]\n");
        colors.forEach(color -> tex.append(String.format(Locale.ROOT, "\\definecolor{c%06x}{HTML}{%<06X}\n", color)));
        tex.append("\\useasboundingbox (0,0) rectangle (" + width + "," + height + ");\n");
        tex.append("\\fill[" + background + "] (0,0) rectangle (" + width + "," + height + ");\n");
        return tex.append(body).append("\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    @Override
    void draw(Path2D outline, int fill, Pen pen) {
        body.append("\\path[").append(fill == NO_COLOR ? "" : "fill=" + color(fill) + ",");
        if (pen.color() != NO_COLOR) {
            body.append("draw=" + color(pen.color()) + ",line width=" + length(pen.width()));
            body.append(pen.gap() > 0 ? ",dash pattern=on " + length(pen.dash()) + " off " + length(pen.gap()) : "");
        }
        body.append(']');
        double[] at = new double[6];
        for (PathIterator step = outline.getPathIterator(toPage); !step.isDone(); step.next()) {
            body.append(
                    switch (step.currentSegment(at)) {
                        case PathIterator.SEG_MOVETO -> " " + point(at, 0);
                        case PathIterator.SEG_LINETO -> " -- " + point(at, 0);
                        case PathIterator.SEG_CUBICTO ->
                            " .. controls " + point(at, 0) + " and " + point(at, 2) + " .. " + point(at, 4);
                        default -> " -- cycle";
                    });
        }
        body.append(";\n");
    }

    @Override
    void write(TextLine line, AffineTransform frame, Text text) {
        double[] at = {text.anchor().share() * line.width() * text.size(), 0};
        frame.preConcatenate(toPage);
        frame.transform(at, 0, at, 0, 1);
        String anchor = switch (text.anchor()) {
            case LEFT -> "base west";
            case MIDDLE -> "base";
            case RIGHT -> "base east";
        };
        String size = number(Math.max(0.01, text.size() * paper.scale())) + "bp";
        body.append("\\node[anchor=" + anchor + ",text=" + color(text.color()));
        body.append(text.angle() == 0 ? "" : ",rotate=" + number(-Math.toDegrees(text.angle())));
        body.append(",font=\\sffamily\\fontsize{" + size + "}{" + size + "}\\selectfont] at " + point(at, 0) + " {");
        // Only LuaTeX can typeset right-to-left text.
        body.append(line.rightToLeft() ? "\\ifLuaTeX\\textdir TRT\\fi{}" : "");
        for (Span span : line.spans()) {
            body.append(span.bold() ? "{\\bfseries{}" : "").append(span.italic() ? "{\\itshape{}" : "");
            span.text().codePoints().forEach(this::escape);
            body.append(span.italic() ? "}" : "").append(span.bold() ? "}" : "");
        }
        body.append("};\n");
    }

    /** Appends a character, escaped for TeX. Empty braces stop pairs such as {@code --} from forming ligatures. */
    private void escape(int c) {
        boolean latin = c < 0x180 && "ĦħĸĿŀŉŦŧſ".indexOf(c) < 0;
        if (!latin && "–—‘’“”„…•€".indexOf(c) < 0) {
            missingInPdfTex.add(c);
        }
        body.append(ESCAPES.getOrDefault(c, Character.toString(c))).append("-<>,".indexOf(c) >= 0 ? "{}" : "");
    }

    private String color(int color) {
        colors.add(color);
        return "c" + Integer.toHexString(color | 1 << 24).substring(1);
    }

    private String length(double pixels) {
        return number(pixels * paper.scale()) + "bp";
    }

    private static String point(double[] at, int offset) {
        return "(" + number(at[offset]) + "," + number(at[offset + 1]) + ")";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
