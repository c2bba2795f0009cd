package dev.espalier.render.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Box;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.render.readback.Figure;
import dev.espalier.render.readback.GeometryContract;
import dev.espalier.render.readback.HaloContract;
import dev.espalier.render.readback.LabelContract;
import dev.espalier.render.readback.Mark;
import dev.espalier.render.readback.Output;
import dev.espalier.render.readback.SameAsSvgContract;
import dev.espalier.render.readback.Sheet;
import dev.espalier.render.readback.Specimens;
import dev.espalier.render.readback.SvgReader;
import dev.espalier.render.readback.ThemeContract;
import dev.espalier.render.readback.Writing;
import dev.espalier.render.svg.SvgRenderer;
import dev.espalier.render.svg.style.Style;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTest
        implements GeometryContract, LabelContract, ThemeContract, HaloContract, SameAsSvgContract, PageLimitContract {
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
        Writing wanted = SvgReader.read(Output.of(new SvgRenderer(), drawing)).onlyWriting(label);
        Sheet sheet = sheet(drawing);
        assertThat(sheet.onlyWriting(label).color()).isEqualTo(Mark.NO_COLOR);
        assertThat(sheet.onlyWriting(label).room().strayFrom(wanted.room())).isLessThan(TOLERANCE);
        Figure glyphs = sheet.onlyFigure("the outlines", figure -> figure.fill() == wanted.color());
        Box room = wanted.room().bounds();
        assertThat(glyphs.samples()).allMatch(room.grown(wanted.size() / 2)::contains);
        assertThat(glyphs.bounds().width()).isGreaterThan(room.width() / 3);
        assertThat(glyphs.bounds().height()).isGreaterThan(room.height() / 2);
        assertThat(glyphs.bounds().center().distanceTo(room.center())).isLessThan(wanted.size() / 3);
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        assertThat(Output.of(renderer(), Specimens.layered(Specimens.star("a\uDBFF\uDFF0")))
                        .notes())
                .singleElement()
                .asString()
                .contains("1 of the characters", "U+10FFF0", "install");
    }
}
