package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests what a workbook's cells mean. The workbooks have the names of the strict standard. */
class WorkbookCellsTest {
    private static final String INDENTS =
            "<cellXfs><xf/><xf><alignment indent='1'/></xf><xf><alignment indent='2'/></xf></cellXfs>";

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            General                     § 1.1000000000000001 § 1.1
            General                     § 1E-3               § 0.001
            General                     § 1E+300             § 1E+300
            General                     § 9007199254740993   § 9007199254740993
            0.0                         § 1.1                § 1.1
            0.00                        § 1.1                § 1.10
            0.00                        § 3.14159            § 3.14159
            00.0#                       § 2                  § 02.0
            000                         § 7                  § 007
            000                         § 1234               § 1234
            000                         § -7                 § -7
            0%                          § 0.07               § 7%
            0.0%                        § 0.25               § 25.0%
            0" days"                    § 3                  § 3
            "$"#,##0.00;[Red]-#,##0.00  § 1234.5             § 1234.50
            [$€-407]\\ #,##0            § 1234               § 1234
            0.00E+00                    § 1500               § 1500
            @                           § 12                 § 12
            dd/mm/yyyy                  § 45356              § 2024-03-05
            [$-409]mmmm                 § 45356              § 2024-03-05
            yyyy                        § 59                 § 1900-02-28
            yyyy                        § -1                 § -1
            yyyy-mm-dd h:mm             § 45356.75           § 2024-03-05 18:00
            h:mm:ss AM/PM               § 0.5000115741       § 12:00:01
            [h]:mm                      § 1.5                § 36:00
            """)
    void aNumberKeepsWhatItsFormatAddsAndLosesNoDigit(String format, String stored, String shown) throws IOException {
        String styles = "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                + "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs>";
        assertThat(label("<c s='1'><v>" + stored + "</v></c>", styles, "", "")).isEqualTo(shown);
        assertThat(label("<c s='1'><f>A1</f><v>" + stored + "</v></c>", styles, "", ""))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "1,2.5",
        "2,2.50",
        "9,250%",
        "10,250.00%",
        "14,1904-01-03",
        "20,12:00",
        "22,1904-01-03 12:00",
        "46,60:00:00"
    })
    void builtInFormatsAndTheOtherCalendar(int id, String shown) throws IOException {
        String styles = "<cellXfs><xf numFmtId='" + id + "'/></cellXfs>";
        assertThat(label("<c><v>2.5</v></c>", styles, "", "<workbookPr date1904='true'/>"))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            <c t='s'><v>0</v></c>                                   § two~lines
            <c t='s'><v>1</v></c>                                   § 東京 west
            <c t='inlineStr'><is><t>_x005F_x000D_</t></is></c>      § _x000D_
            <c t='d'><v>2024-03-05T00:00:00.000Z</v></c>            § 2024-03-05
            <c t='d'><v>2024-03-05T10:30:00</v></c>                 § 2024-03-05 10:30:00
            <c t='b'><v>0</v></c>                                   § false
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>                   § #DIV/0!
            <c t='str'><f>"1.10"</f><v>1.10</v></c>                 § 1.10
            <c t='str'><f>""</f><v/></c>                            § a
            <c><f>1-1</f><v>0</v></c>                               § 0
            """)
    void eachTypeOfCell(String cell, String shown) throws IOException {
        String texts = "<si><t>two_x000D_\nlines</t></si>"
                + "<si><r><t>東京</t></r><r><t xml:space='preserve'> west</t></r><rPh><t>トウキョウ</t></rPh></si>";
        assertThat(label(cell, "", texts, "")).isEqualTo(shown.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            <v/>      § <calcPr/>
            <v></v>   § <calcPr fullCalcOnLoad='1'/>
            <v>0</v>  § <calcPr fullCalcOnLoad='1'/>
            """)
    void aFormulaThatWasNeverCalculatedIsRefused(String value, String settings) {
        assertThatThrownBy(() -> label("<c r='C2'><f>A2</f>" + value + "</c>", "", "", settings))
                .hasMessageContainingAll("the formula in 'Plan!C2' has no stored result", "save it");
    }

    @Test
    void aMergedCellBelongsToEachOfItsRowsAndATitleStaysOne() throws IOException {
        String sheet = rows("Crew", "Name,Manager", "Ash,", "Elm,Ash", "Fir,", "Oak,", "Yew,Elm")
                + "<mergeCells><mergeCell ref='A1:B1'/><mergeCell ref='B4:B6'/><mergeCell ref='D1:D1048576'/></mergeCells>";
        assertThat(Reading.outline(load(sheet, "").tree())).isEqualTo("Ash(Elm(Yew),Fir,Oak)");
    }

    @Test
    void indentsGiveDepthsWithOrWithoutAHeader() throws IOException {
        String rows = Stream.of("0Move", "1Pack", "2Books", "1Drive")
                .map(task ->
                        "<row>" + text(task.substring(1)).replace("<c", "<c s='" + task.charAt(0) + "'") + "</row>")
                .collect(Collectors.joining());
        for (String header : List.of("", "<row>" + text("Task") + "</row>")) {
            Loaded loaded = load(header + rows, INDENTS);
            assertThat(Reading.outline(loaded.tree())).isEqualTo("Move(Pack(Books),Drive)");
            assertThat(loaded.notes()).singleElement().asString().contains("from the indents");
        }
    }

    @Test
    void cellsFarAwayTakeNoRoom() throws IOException {
        String far = IntStream.range(3, 20_000)
                .mapToObj(row -> "<row r='" + 50 * row + "'><c><v>" + row + "</v></c><c><v>1</v></c><c r='XFD"
                        + 50 * row + "'><v>5</v></c></row>")
                .collect(Collectors.joining());
        Tree<String> tree = load(rows("id,parent", "1,") + far, "").tree();
        assertThat(tree.size()).isEqualTo(19_998);
        assertThat(tree.get(Attribute.DATA, 1)).containsValue("5");
    }

    @Test
    void aWideAndLongSheetOfFewCellsIsRefused() {
        String sheet =
                "<row>" + "<c><v>1</v></c>".repeat(16_000) + "</row>" + "<row><c><v>1</v></c></row>".repeat(50_000);
        assertThatThrownBy(() -> load(sheet, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`max-nodes`");
    }

    @Test
    void aPercentageIsStillANumberAndALength() throws IOException {
        String sheet = rows("id,parent,share,distance", "a,", "b,a,0.25,0.5").replace("'><v>", "' s='1'><v>");
        Tree<String> tree =
                load(sheet, "<cellXfs><xf/><xf numFmtId='9'/></cellXfs>").tree();
        assertThat(Fields.of(tree).get("share").text(1)).isEqualTo("25%");
        assertThat(Fields.of(tree).get("share").number(1)).isEqualTo(0.25);
        assertThat(tree.length(1)).isEqualTo(0.5);
    }

    @Test
    void aSheetOfDataMayHaveATitleAndARemarkBesideIt(@TempDir Path folder) throws IOException {
        byte[] book = Workbooks.of(rows(",Weighed in May", ",name,mass", ",a,1", ",b,2,wet"), "", "", "");
        List<String> notes = new ArrayList<>();
        assertThat(TreeLoader.installed()
                        .loadTable(Files.write(folder.resolve("t"), book), Options.DEFAULTS, notes::add)
                        .headers())
                .containsExactly("column 1", "name", "mass", "column 4");
        assertThat(notes).containsExactly("left out 1 row above the table, which starts on line 2");
    }

    @ParameterizedTest
    @CsvSource({
        "content.json,manifest.json,XMind",
        "content.xml,meta.xml,XMind",
        "content.xml,mimetype,no Excel workbook"
    })
    void anotherKindOfZipIsRefusedByName(String one, String other, String name) throws IOException {
        byte[] zip = Workbooks.files(Map.of(one, "", other, ""));
        assertThatThrownBy(() -> Reading.load(zip, "")).hasMessageContaining(name);
    }

    @Test
    void aFormulaWithoutAResultBesideTheTreeIsOnlyNoted() throws IOException {
        Loaded loaded =
                load(rows("id,parent,bonus") + "<row>" + text("a") + "<c/><c r='C2'><f>A2</f><v/></c></row>", "");
        assertThat(loaded.tree().label(0)).isEqualTo("a");
        assertThat(loaded.notes()).singleElement().asString().contains("some values are missing", "'Plan!C2'");
    }

    private static String label(String cell, String styles, String texts, String settings) throws IOException {
        String sheet = rows("id,parent,name") + "<row>" + text("a") + "<c/>" + cell + "</row>";
        return Reading.load(Workbooks.of(sheet, styles, texts, settings), "")
                .tree()
                .label(0);
    }

    private static Loaded load(String sheet, String styles) throws IOException {
        return Reading.load(Workbooks.of(sheet, styles, "", ""), "");
    }

    private static String rows(String... rows) {
        return new String(Workbooks.sheet(rows), UTF_8).replaceAll("</?worksheet>", "");
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
