package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Shape;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.DeflaterOutputStream;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/**
 * Paints on a PDF page, converting each coordinate to points. A page-wide matrix would not do: it is written to five
 * decimals, and that error pushes the far side of a heavily shrunk picture off the page.
 */
final class PdfPainter extends OutlinePainter {
    private static final double MAX_PAGE_SIDE = 14_400;
    private static final int ROUND_CAP_AND_JOIN = 1;
    private static final double UNITS_PER_EM = 1000;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PageGeometry paper;
    private final Glyphs glyphs;
    private final Map<TrueTypeFont, PDType0Font> fonts;
    private final Map<Bitmap, PDImageXObject> images;
    private final PdfLinks links;
    private boolean inNodeOrLabelLayer;
    private boolean dashed;

    private PdfPainter(
            Picture picture,
            PDDocument document,
            PDPageContentStream page,
            PageGeometry paper,
            Glyphs glyphs,
            Map<TrueTypeFont, PDType0Font> fonts,
            Map<Bitmap, PDImageXObject> images) {
        super(picture);
        this.fonts = fonts;
        this.images = images;
        this.document = document;
        this.page = page;
        this.paper = paper;
        this.glyphs = glyphs;
        links = new PdfLinks(picture, paper);
    }

    static void write(Picture picture, OutputStream out, Consumer<String> notes) throws IOException {
        try (PDDocument document = new PDDocument();
                Glyphs glyphs = new Glyphs()) {
            document.getDocumentInformation().setTitle(picture.title());
            // The default id comes from the clock, which would make the output differ between runs.
            document.setDocumentId((long) picture.bounds().hashCode());
            Map<TrueTypeFont, PDType0Font> fonts = new HashMap<>();
            Map<Bitmap, PDImageXObject> images = new HashMap<>();
            for (Picture part : picture.pages()) {
                Box bounds = part.bounds();
                PageGeometry paper = PageGeometry.fitting(bounds, MAX_PAGE_SIDE, notes);
                PDPage sheet = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
                document.addPage(sheet);
                try (PDPageContentStream page = openContent(document, sheet)) {
                    page.setLineCapStyle(ROUND_CAP_AND_JOIN);
                    page.setLineJoinStyle(ROUND_CAP_AND_JOIN);
                    PdfPainter painter = new PdfPainter(part, document, page, paper, glyphs, fonts, images);
                    painter.draw(new Path2D.Double(Java2D.shape(bounds)), picture.paper(), Pen.NONE);
                    part.paint(painter);
                    painter.links.addTo(sheet);
                }
            }
            glyphs.reportMissing(notes);
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            document.save(saved);
            saved.writeTo(out);
        }
    }

    /** PDFBox would compress a whole page when it is closed, which cannot be interrupted. This does so as it is painted. */
    private static PDPageContentStream openContent(PDDocument document, PDPage sheet) throws IOException {
        PDStream content = new PDStream(document);
        content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        sheet.setContents(content);
        sheet.setResources(new PDResources());
        // Only the constructor for an appearance takes a stream of ours. It reads nothing but the resources from it.
        PDAppearanceStream appearance = new PDAppearanceStream(document);
        appearance.setResources(sheet.getResources());
        return new PDPageContentStream(
                document,
                appearance,
                new BufferedOutputStream(
                        new DeflaterOutputStream(content.getCOSObject().createRawOutputStream())));
    }

    @Override
    public void begin(Layer layer) {
        inNodeOrLabelLayer = layer == Layer.NODES || layer == Layer.LABELS;
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        super.shape(node, shape, box, fill, pen);
        if (inNodeOrLabelLayer && node != NO_NODE) {
            links.add(node, TiltedBox.of(box));
        }
    }

    /** A link is a rectangle, so it takes the room of the cell's label. */
    @Override
    public void cell(int node, Curve outline, int fill, Pen pen) throws IOException {
        super.cell(node, outline, fill, pen);
        if (inNodeOrLabelLayer && node != NO_NODE) {
            links.addInCell(node);
        }
    }

    @Override
    public void text(int node, Text text) throws IOException {
        super.text(node, text);
        if (inNodeOrLabelLayer) {
            links.add(node, text.room());
        }
    }

    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        PDImageXObject embedded = images.get(image);
        if (embedded == null) {
            embedded = image.mediaType().equals("image/jpeg")
                    ? JPEGFactory.createFromByteArray(document, image.bytes())
                    : LosslessFactory.createFromImage(document, decode(image));
            images.put(image, embedded);
        }
        Rectangle2D place =
                paper.fromPixels().createTransformedShape(Java2D.shape(box)).getBounds2D();
        page.drawImage(embedded, (float) place.getX(), (float) place.getY(), (float) place.getWidth(), (float)
                place.getHeight());
        links.add(node, TiltedBox.of(box));
    }

    @Override
    void draw(Path2D outline, int fill, Pen pen) throws IOException {
        int stroke = pen.color();
        if (fill != NO_COLOR) {
            page.setNonStrokingColor(new Color(fill));
        }
        if (stroke != NO_COLOR) {
            page.setStrokingColor(new Color(stroke));
            page.setLineWidth((float) (pen.width() * paper.scale()));
            if (dashed || pen.gap() > 0) {
                dashed = pen.gap() > 0;
                float[] dashes = {(float) (pen.dash() * paper.scale()), (float) (pen.gap() * paper.scale())};
                page.setLineDashPattern(dashed ? dashes : new float[0], 0);
            }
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
        if (stroke == NO_COLOR) {
            page.fill();
        } else if (fill == NO_COLOR) {
            page.stroke();
        } else {
            page.fillAndStroke();
        }
    }

    @Override
    void write(TextLine line, AffineTransform frame, Text text) throws IOException {
        frame.scale(text.size(), text.size());
        List<Glyphs.Placed> spans = glyphs.place(line, text.anchor());
        for (Glyphs.Placed placed : text.halo() ? spans : List.<Glyphs.Placed>of()) {
            draw(flattened(placed, line.rightToLeft(), frame), NO_COLOR, halo(text));
        }
        for (Glyphs.Placed placed : spans) {
            Span span = placed.span();
            PDType0Font font = font(span);
            AffineTransform start = new AffineTransform(frame);
            start.translate(placed.left(), 0);
            page.setNonStrokingColor(new Color(text.color()));
            if (glyphs.isSimple(span, line.rightToLeft())) {
                beginText(font, start, RenderingMode.FILL);
                page.showText(span.text());
                page.endText();
            } else {
                draw(flattened(placed, line.rightToLeft(), frame), text.color(), Pen.NONE);
                writeInvisibly(placed, line.rightToLeft(), font, start);
            }
        }
    }

    /** Flattens a span's outline, as PDF has no quadratic curves. Simple text only needs it for a coarse halo. */
    private Path2D flattened(Glyphs.Placed placed, boolean rightToLeft, AffineTransform frame) throws IOException {
        double flatness = glyphs.isSimple(placed.span(), rightToLeft) ? 0.3 : 0.01;
        Path2D outline = new Path2D.Double();
        outline.append(glyphs.outline(placed, rightToLeft).getPathIterator(frame, flatness), false);
        return outline;
    }

    private PDType0Font font(Span span) throws IOException {
        TrueTypeFont face = glyphs.font(span);
        PDType0Font font = fonts.get(face);
        if (font == null) {
            font = PDType0Font.load(document, face, true);
            fonts.put(face, font);
        }
        return font;
    }

    /** Stretches invisible letters over a span's outlines, so that readers can find, select and copy the real text. */
    private void writeInvisibly(Glyphs.Placed placed, boolean rightToLeft, PDType0Font font, AffineTransform start)
            throws IOException {
        String text = placed.span().text();
        List<String> pieces = leftToRight(text, rightToLeft);
        start.scale(Math.max(0.1, placed.width()) * UNITS_PER_EM / font.getStringWidth("x") / pieces.size(), 1);
        beginSpan("Alt", text);
        beginText(font, start, RenderingMode.NEITHER);
        for (String piece : pieces) {
            beginSpan("ActualText", piece);
            page.showText("x");
            page.endMarkedContent();
        }
        page.endText();
        page.endMarkedContent();
    }

    /**
     * Viewers work out the order of reading from where the characters stand, and would reverse a whole Hebrew word. So
     * text with any such letters is given a character at a time, as they stand on the page.
     */
    private static List<String> leftToRight(String text, boolean rightToLeft) {
        Bidi bidi = new Bidi(text, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return List.of(text);
        }
        String[] characters = text.codePoints().mapToObj(Character::toString).toArray(String[]::new);
        byte[] levels = new byte[characters.length];
        for (int i = 0, offset = 0; i < characters.length; offset += characters[i++].length()) {
            levels[i] = (byte) bidi.getLevelAt(offset);
        }
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return List.of(characters);
    }

    @SuppressWarnings(
            "deprecation") // the supported way puts the text in the page's resources, where viewers do not look
    private void beginSpan(String key, String text) throws IOException {
        page.appendRawCommands("/Span << /" + key + " <"
                + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16)) + "> >> BDC\n");
    }

    private void beginText(PDType0Font font, AffineTransform frame, RenderingMode mode) throws IOException {
        frame.scale(1, -1);
        frame.preConcatenate(paper.fromPixels());
        page.beginText();
        page.setFont(font, 1);
        page.setRenderingMode(mode);
        page.setTextMatrix(new Matrix(frame));
    }
}
