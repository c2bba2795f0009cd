package dev.espalier.render.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.HaloContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.SameAsPictureContract;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.ThemeContract;
import dev.espalier.picture.readback.Writing;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest
        implements GeometryContract,
                LabelContract,
                ThemeContract,
                HaloContract,
                SameAsPictureContract,
                PageLimitContract {
    @Override
    public Renderer renderer() {
        return new PdfRenderer();
    }

    @Override
    public Sheet read(Output output) {
        return PdfReader.read(output);
    }

    @Override
    public double largestSideInPoints() {
        return 200 * 72;
    }

    @Test
    void isChosenByItsNameAndItsEnding() {
        assertThat(renderer().id()).isEqualTo("pdf");
        assertThat(renderer().extensions()).containsExactly("pdf");
    }

    @Test
    void hasATitleAndTextThatCanBeCopied() throws IOException {
        Output output = Output.of(
                renderer(),
                Specimens.layered(Specimens.star("root", "森", "(a) \\ office")),
                Options.of(Style.TITLE, "Wälder"));
        try (PDDocument pdf = Loader.loadPDF(output.bytes())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("Wälder");
            assertThat(new PDFTextStripper().getText(pdf)).contains("root", "森", "(a) \\ office");
        }
    }

    /** Which glyphs show depends on the machine's fonts, so only their room is checked. */
    @ParameterizedTest
    @ValueSource(strings = {"שלום עולם", "مرحبا بالعالم", "tree 森林 tree", "WWW \uDBFF\uDFF0 WWW"})
    void otherScriptsAreOutlinesInTheirRoomUnderInvisibleText(String label) {
        var drawing = Specimens.layered(Specimens.dyed(Specimens.star(label)));
        Writing wanted = Painted.of(drawing).sheet().onlyWriting(label);
        Sheet sheet = sheet(drawing);
        assertThat(sheet.onlyWriting(label).color()).isEqualTo(Mark.NO_COLOR);
        assertThat(sheet.onlyWriting(label).at(0.5).distanceTo(wanted.at(0.5))).isLessThan(TOLERANCE);
        assertThat(sheet.onlyWriting(label).width()).isLessThan(wanted.width() + TOLERANCE);
        Figure glyphs = sheet.onlyFigure("the outlines", figure -> figure.fill() == wanted.color());
        Box room = wanted.room().bounds();
        assertThat(glyphs.bounds().width()).isCloseTo(sheet.onlyWriting(label).width(), within(wanted.size() / 2));
        assertThat(glyphs.samples()).allMatch(room.grown(wanted.size() / 2)::contains);
        assertThat(glyphs.bounds().width()).isGreaterThan(room.width() / 3);
        assertThat(glyphs.bounds().height()).isGreaterThan(room.height() / 2);
        assertThat(glyphs.bounds().center().distanceTo(room.center())).isLessThan(wanted.size() / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"אלון", "עץ אלון", "شجرة البلوط", "oak אלון tree"})
    void textThatIsReadFromTheRightCanBeFound(String label) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                Output.of(renderer(), Specimens.layered(Specimens.star(label))).bytes())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(label);
        }
    }

    @ParameterizedTest
    @CsvSource({"RIGHT, 0", "LEFT, 1"})
    void aLabelThatIsNarrowerThanGuessedStaysByItsNode(Direction direction, double nearEnd) {
        String label = "شجرة البلوط الكبيرة الجميلة";
        Drawing<String> drawing = new Typesetter()
                .draw(
                        new DendrogramLayout(),
                        Specimens.dyed(Specimens.star("", label)),
                        Options.of(Layout.DIRECTION, direction));
        Writing wanted = Painted.of(drawing).sheet().onlyWriting(label);
        Box ink = sheet(drawing)
                .onlyFigure("the outlines", figure -> figure.fill() == wanted.color())
                .bounds();
        assertThat(ink.left() + nearEnd * ink.width())
                .isCloseTo(wanted.at(nearEnd).x(), within(wanted.size() / 4));
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        assertThat(Output.of(renderer(), Specimens.layered(Specimens.star("a\uDBFF\uDFF0")))
                        .notes())
                .singleElement()
                .asString()
                .contains("1 of the characters", "U+10FFF0", "install");
    }

    @Test
    void linksAndTooltipsLieOverTheirNodesShapesAndLabels() throws IOException {
        Tree<String> tree = Look.of(Specimens.star("", "https://example.org/a b", "javascript:alert(1)"))
                .link("{label}")
                .tooltip("is {depth} deep")
                .dress();
        Drawing<String> drawing = new Typesetter().draw(new DendrogramLayout(), tree);
        Output output = Output.of(renderer(), drawing);
        assertThat(output.notes()).singleElement().asString().contains("left out links");
        Painted painted = Painted.of(drawing);
        try (PDDocument pdf = Loader.loadPDF(output.bytes())) {
            List<PDAnnotation> all = pdf.getPage(0).getAnnotations();
            assertThat(all)
                    .extracting(PDAnnotation::getContents)
                    .containsExactly("is 0 deep", "is 1 deep", "is 1 deep", "is 1 deep", "is 1 deep");
            assertThat(all.stream().map(PDAnnotationLink.class::cast).filter(link -> link.getAction() != null))
                    .zipSatisfy(
                            List.of(
                                    painted.figure(Layer.NODES, 1),
                                    painted.writings(Layer.LABELS, 1).get(0).room()),
                            (link, mark) -> {
                                assertThat(((PDActionURI) link.getAction()).getURI())
                                        .isEqualTo("https://example.org/a%20b");
                                assertThat(link.getBorderStyle().getWidth()).isZero();
                                PDRectangle area = link.getRectangle();
                                double scale = PdfReader.PIXELS_PER_POINT;
                                Box box = new Box(
                                        scale * area.getLowerLeftX(),
                                        painted.sheet().height() - scale * area.getUpperRightY(),
                                        scale * area.getWidth(),
                                        scale * area.getHeight());
                                assertThat(mark.samples()).allMatch(box.grown(TOLERANCE)::contains);
                                assertThat(box.width()).isCloseTo(mark.bounds().width(), within(TOLERANCE));
                            });
        }
    }

    @Test
    void aClosingSignStandsLeftOfALineThatIsReadFromTheRight() {
        Sheet sheet = sheet(Specimens.layered(Specimens.dyed(Specimens.star("שלום'"))));
        List<Point> ink = sheet.onlyFigure("the outlines", figure -> figure.fill() == Specimens.text(0))
                .samples();
        Writing line = sheet.onlyWriting("שלום'");
        assumeTrue(
                Output.of(renderer(), Specimens.layered(Specimens.star("שלום")))
                        .notes()
                        .isEmpty(),
                "no font has Hebrew");
        double left = ink.stream().mapToDouble(Point::x).min().orElseThrow();
        // An apostrophe is all in the upper half of the line, and no letter is.
        assertThat(ink)
                .filteredOn(point -> point.x() < left + line.size() / 8)
                .allMatch(point -> point.y() < line.at(0).y());
    }
}
