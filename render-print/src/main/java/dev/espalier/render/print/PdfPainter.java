package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.render.svg.picture.Colors;
import dev.espalier.render.svg.picture.Picture;
import dev.espalier.render.svg.picture.Text;
import dev.espalier.render.svg.picture.TextMetrics;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Paints on a PDF page, in points. A matrix in the page cannot do the scaling: it is written to five decimals, which
 * pushes the far side of a much shrunken picture off the page.
 */
final class PdfPainter extends OutlinePainter {
    private static final double LARGEST_PAGE = 14_400;
    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final Paper paper;
    private final Glyphs glyphs;
    private final PDType0Font font;

    private PdfPainter(Picture picture, PDPageContentStream page, Paper paper, Glyphs glyphs, PDType0Font font) {
        super(picture);
        this.page = page;
        this.paper = paper;
        this.glyphs = glyphs;
        this.font = font;
    }

    static void write(Picture picture, OutputStream out, Consumer<String> notes) throws IOException {
        Box bounds = picture.bounds();
        Paper paper = Paper.fitting(bounds, LARGEST_PAGE, notes);
        try (PDDocument document = new PDDocument();
                Glyphs glyphs = new Glyphs()) {
            PDPage sheet = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setTitle(picture.title());
            // By default the id comes from the clock.
            document.setDocumentId((long) bounds.hashCode());
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.setLineCapStyle(ROUND);
                page.setLineJoinStyle(ROUND);
                PdfPainter painter =
                        new PdfPainter(picture, page, paper, glyphs, PDType0Font.load(document, glyphs.font, true));
                Rectangle2D all = new Rectangle2D.Double(bounds.left(), bounds.top(), bounds.width(), bounds.height());
                painter.draw(new Path2D.Double(all), picture.palette().paper(), Colors.NONE, 0);
                picture.paint(painter);
            }
            glyphs.reportMissing(notes);
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            document.save(saved);
            saved.writeTo(out);
        }
    }

    @Override
    void draw(Path2D outline, int fill, int stroke, double width) throws IOException {
        if (fill != Colors.NONE) {
            page.setNonStrokingColor(new Color(fill));
        }
        if (stroke != Colors.NONE) {
            page.setStrokingColor(new Color(stroke));
            page.setLineWidth((float) (width * paper.scale()));
        }
        float[] at = new float[6];
        for (PathIterator step = outline.getPathIterator(paper.fromPixels()); !step.isDone(); step.next()) {
            switch (step.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> page.closePath();
            }
        }
        if (stroke == Colors.NONE) {
            page.fill();
        } else if (fill == Colors.NONE) {
            page.stroke();
        } else {
            page.fillAndStroke();
        }
    }

    @Override
    void write(String line, AffineTransform frame, Text text, boolean halo) throws IOException {
        frame.scale(text.em(), text.em());
        boolean simple = glyphs.isSimple(line);
        if (halo || !simple) {
            // Flattening also takes out the quadratic curves, which PDF lacks.
            Path2D outline = new Path2D.Double();
            outline.append(glyphs.outline(line).getPathIterator(frame, simple ? 0.3 : 0.01), false);
            if (halo) {
                draw(outline, Colors.NONE, picture.palette().paper(), text.em() / 4);
            }
            if (!simple) {
                draw(outline, text.color(), Colors.NONE, 0);
            }
        }
        page.setNonStrokingColor(new Color(text.color()));
        if (simple) {
            show(line, frame, RenderingMode.FILL);
            return;
        }
        // Over the outlines goes an invisible letter of the same width, which copies as the real text.
        beginActualText(line);
        frame.scale(Math.max(0.1, TextMetrics.width(line)) / TextMetrics.width("x"), 1);
        show("x", frame, RenderingMode.NEITHER);
        page.endMarkedContent();
    }

    @SuppressWarnings(
            "deprecation") // the supported way puts the text in the page's resources, where viewers do not look
    private void beginActualText(String line) throws IOException {
        page.appendRawCommands("/Span << /ActualText <"
                + HexFormat.of().formatHex(line.getBytes(StandardCharsets.UTF_16)) + "> >> BDC\n");
    }

    private void show(String line, AffineTransform frame, RenderingMode mode) throws IOException {
        frame.scale(1, -1);
        frame.preConcatenate(paper.fromPixels());
        page.beginText();
        page.setFont(font, 1);
        page.setRenderingMode(mode);
        page.setTextMatrix(new Matrix(frame));
        page.showText(line);
        page.endText();
    }
}
