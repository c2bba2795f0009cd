package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes minimal Excel workbooks. */
final class Workbooks {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private Workbooks() {}

    /** Returns a sheet of rows with commas between their cells. A cell that is a number is stored as one. */
    static byte[] sheet(String... rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows[row - 1].split(",", -1)) {
                xml.append("<c r='")
                        .append(column++)
                        .append(row)
                        .append(
                                cell.matches("[\\d.]+")
                                        ? "'><v>" + cell + "</v></c>"
                                        : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return (xml + "</sheetData></worksheet>").getBytes(UTF_8);
    }

    /** Returns a workbook of one sheet, with the given contents of its parts. */
    static byte[] of(String sheet, String styles, String texts, String settings) throws IOException {
        return files(Map.of(
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='Plan' r:id='a'/></sheets>" + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships>
                <Relationship Id='a' Type='$/worksheet' Target='/xl/sheet.xml'/>
                <Relationship Id='b' Type='$/styles' Target='styles.xml'/>
                <Relationship Id='c' Type='$/sharedStrings' Target='texts.xml'/>
                </Relationships>""".replace("$", STRICT),
                "xl/sheet.xml",
                "<x:worksheet xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>" + sheet + "</x:worksheet>",
                "xl/styles.xml",
                "<styleSheet>" + styles + "</styleSheet>",
                "xl/texts.xml",
                "<sst>" + texts + "</sst>"));
    }

    static byte[] files(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : new TreeSet<>(files.keySet())) {
                add(zip, name, files.get(name).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** The sheets are in the order of their names. */
    static byte[] zip(Map<String, byte[]> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder list = new StringBuilder();
            StringBuilder relations = new StringBuilder();
            int id = 0;
            for (String name : new TreeSet<>(sheets.keySet())) {
                id++;
                list.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
                relations.append(
                        "<Relationship Id='r" + id + "' Type='" + OFFICE + "/worksheet' Target='s" + id + ".xml'/>");
                add(zip, "xl/s" + id + ".xml", sheets.get(name));
            }
            add(
                    zip,
                    "[Content_Types].xml",
                    ("<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>")
                            .getBytes(UTF_8));
            add(
                    zip,
                    "xl/workbook.xml",
                    ("<workbook xmlns:r='" + OFFICE + "'><sheets>" + list + "</sheets></workbook>").getBytes(UTF_8));
            add(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    ("<Relationships>" + relations + "</Relationships>").getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }
}
