package dev.espalier.render.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Point;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Stroke;
import dev.espalier.picture.readback.Writing;
import dev.espalier.picture.text.Face;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;

/** Reads a PDF's page by way of PDFBox's interpreter. Invisible text has no colour. */
final class PdfReader extends PDFGraphicsStreamEngine {
    static final double PIXELS_PER_POINT = 96.0 / 72;

    private static final int ROUND = 1;

    private final List<Mark> marks = new ArrayList<>();
    private final AffineTransform toPixels;
    private final Path2D path = new Path2D.Double();
    /** The whole text of a span that is written in invisible pieces, and how many marks came before it. */
    private String spanText;

    private int marksBeforeSpan;

    private PdfReader(PDPage page) {
        super(page);
        toPixels = AffineTransform.getScaleInstance(PIXELS_PER_POINT, -PIXELS_PER_POINT);
        toPixels.translate(0, -page.getMediaBox().getHeight());
    }

    static Sheet read(Output output) {
        try (PDDocument document = Loader.loadPDF(output.bytes())) {
            assertThat(document.getNumberOfPages()).isOne();
            PDPage page = document.getPage(0);
            PdfReader reader = new PdfReader(page);
            reader.processPage(page);
            return new Sheet(
                    page.getMediaBox().getWidth() * PIXELS_PER_POINT,
                    page.getMediaBox().getHeight() * PIXELS_PER_POINT,
                    reader.marks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void showText(byte[] codes) throws IOException {
        PDGraphicsState state = getGraphicsState();
        PDFont font = state.getTextState().getFont();
        StringBuilder text = new StringBuilder();
        for (InputStream in = new ByteArrayInputStream(codes); in.available() > 0; ) {
            text.append(font.toUnicode(font.readCode(in)));
        }
        Point start = inText(0, 0);
        Point top = inText(0, state.getTextState().getFontSize());
        double angle = start.directionTo(inText(1, 0));
        assertThat(Math.sin(angle - start.directionTo(top))).as("not mirrored").isGreaterThan(0.99);
        super.showText(codes);
        marks.add(new Writing(
                text.toString(),
                Face.of(font.getName().contains("Bold"), font.getName().contains("Italic")),
                start,
                angle,
                start.distanceTo(top),
                start.distanceTo(inText(0, 0)),
                state.getTextState().getRenderingMode().isFill() ? rgb(state.getNonStrokingColor()) : Mark.NO_COLOR));
    }

    private Point inText(double x, double y) {
        AffineTransform frame = new AffineTransform(toPixels);
        frame.concatenate(getGraphicsState().getCurrentTransformationMatrix().createAffineTransform());
        frame.concatenate(getTextMatrix().createAffineTransform());
        Point2D point = frame.transform(new Point2D.Double(x, y), null);
        return new Point(point.getX(), point.getY());
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, COSDictionary properties) {
        if (properties.containsKey(COSName.ALT)) {
            spanText = properties.getString(COSName.ALT);
            marksBeforeSpan = marks.size();
        }
    }

    @Override
    public void endMarkedContentSequence() {
        List<Mark> pieces = marks.subList(marksBeforeSpan, marks.size());
        Writing first = (Writing) pieces.get(0);
        double width =
                pieces.stream().mapToDouble(piece -> ((Writing) piece).width()).sum();
        pieces.clear();
        marks.add(
                new Writing(spanText, first.face(), first.start(), first.angle(), first.size(), width, first.color()));
    }

    @Override
    public void moveTo(float x, float y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        path.curveTo(x1, y1, x2, y2, x3, y3);
    }

    @Override
    public void closePath() {
        path.closePath();
    }

    @Override
    public Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void endPath() {
        path.reset();
    }

    @Override
    public void strokePath() {
        addFigure(Mark.NO_COLOR, pen());
    }

    @Override
    public void fillPath(int windingRule) {
        addFigure(rgb(getGraphicsState().getNonStrokingColor()), Stroke.NONE);
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        addFigure(rgb(getGraphicsState().getNonStrokingColor()), pen());
    }

    private void addFigure(int fill, Stroke pen) {
        marks.add(new Figure(toPixels.createTransformedShape(path), fill, pen));
        endPath();
    }

    private Stroke pen() {
        PDGraphicsState state = getGraphicsState();
        List<Double> dashes = new ArrayList<>();
        for (float dash : state.getLineDashPattern().getDashArray()) {
            dashes.add(transformWidth(dash) * PIXELS_PER_POINT);
        }
        return new Stroke(
                rgb(state.getStrokingColor()),
                transformWidth(state.getLineWidth()) * PIXELS_PER_POINT,
                dashes,
                state.getLineCap() == ROUND && state.getLineJoin() == ROUND);
    }

    private static int rgb(PDColor color) {
        float[] parts = color.getComponents();
        return new Color(parts[0], parts[1], parts[2]).getRGB() & 0xFFFFFF;
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        throw new AssertionError("rectangles are not read");
    }

    @Override
    public void drawImage(PDImage image) {
        throw new AssertionError("images are not read");
    }

    @Override
    public void clip(int windingRule) {
        throw new AssertionError("clipping is not read");
    }

    @Override
    public void shadingFill(COSName shading) {
        throw new AssertionError("shadings are not read");
    }
}
