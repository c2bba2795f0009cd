package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.CharStreams;
import dev.espalier.formats.workbook.WorkbookReader;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.io.Loaded;
import dev.espalier.verify.ReaderContract;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final byte[] STAFF =
            Workbooks.sheet("Our staff", "", ",id,boss,name,share", ",1,,Ash,0.30000000000000004", "", ",2,1.0,Elm,1");

    @Test
    void aSheetIsATableWhereverItStandsAndWhateverTheFileIsCalled() throws IOException {
        Loaded loaded = Reading.load(Workbooks.zip(Map.of("Staff", STAFF)), "staff.csv");
        assertThat(loaded.format()).isEqualTo("xlsx");
        assertThat(Reading.outline(loaded.tree())).isEqualTo("Ash(Elm)");
        assertThat(loaded.tree().get(Attribute.DATA, 0)).containsEntry("share", "0.3");
    }

    @Test
    void theFirstFilledSheetIsReadUnlessAnotherIsChosen() throws IOException {
        byte[] book = Workbooks.zip(
                Map.of("A", Workbooks.sheet(), "B", STAFF, "C", Workbooks.sheet("id,parent", "x,", "y,x")));
        assertThat(Reading.load(book, "").notes()).anyMatch(note -> note.contains("'B'; `sheet`"));
        assertThat(Reading.outline(Reading.load(book, "", "sheet=c").tree())).isEqualTo("x(y)");
        assertThat(Reading.outline(Reading.load(book, "", "sheet=3").tree())).isEqualTo("x(y)");
        assertThatThrownBy(() -> Reading.load(book, "", "sheet=D")).hasMessageContaining("one of 'A', 'B', 'C'");
    }

    @Test
    void anErrorNamesTheRow() throws IOException {
        byte[] book = Workbooks.zip(Map.of("A", Workbooks.sheet("id,parent", "", "1,", "", "1,")));
        assertThatThrownBy(() -> Reading.load(book, "")).hasMessageStartingWith("5: duplicate id");
    }

    /** A workbook is known by its bytes, so the contract's case on recognizing text cannot apply. */
    @Test
    void theDecodedSheetKeepsTheReadersContract() throws IOException {
        WorkbookReader reader = new WorkbookReader();
        byte[] book = Workbooks.zip(Map.of("Staff", STAFF));
        String sheet =
                CharStreams.toString(reader.decode(new ByteArrayInputStream(book), Options.DEFAULTS, note -> {}));
        ReaderContract.of(reader, sheet)
                .cases()
                .filter(each -> !each.name().contains("knows its samples"))
                .forEach(Runnable::run);
    }

    @Test
    void aBombIsRefused() throws IOException {
        byte[] book = Workbooks.zip(Map.of("A", new byte[40 << 20]));
        assertThatThrownBy(() -> Reading.load(book, "")).hasMessageContainingAll("unpacks to more than", "`max-size`");
    }

    @Test
    void aFilePastTheLimitIsNotCalledDamaged() throws IOException {
        byte[] noise = new byte[2 << 20];
        new Random(1).nextBytes(noise);
        byte[] book = Workbooks.zip(Map.of("A", noise));
        assertThatThrownBy(() -> Reading.load(book, "", "max-size=1")).hasMessageContainingAll("1 MB", "`max-size`");
    }

    @Test
    void aDamagedZipGivesATreeOrOurOwnError() throws IOException {
        byte[] book = Workbooks.zip(Map.of("Staff", STAFF));
        Random random = new Random(1);
        int trees = 0;
        for (int round = 0; round < 150; round++) {
            byte[] harmed = Arrays.copyOf(book, round % 5 == 0 ? random.nextInt(4, book.length) : book.length);
            harmed[random.nextInt(harmed.length)] ^= (byte) (1 << random.nextInt(8));
            trees += ReaderInvariants.check(harmed) ? 1 : 0;
        }
        assertThat(trees).isBetween(1, 149);
    }
}
