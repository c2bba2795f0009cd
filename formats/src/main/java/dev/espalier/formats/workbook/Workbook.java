package dev.espalier.formats.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Xml;
import dev.espalier.formats.table.Table;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Opens the zip of a workbook, and reads one of its sheets. */
final class Workbook {
    /** Sheets compress about tenfold, so a far higher ratio means a zip bomb. */
    private static final int MAX_COMPRESSION_RATIO = 200;

    private static final long BASE_ALLOWANCE = 20L << 20;

    private final ZipFile zip;
    private final WorkbookParts parts = new WorkbookParts();
    private final String folder;

    private Workbook(ZipFile zip) throws IOException {
        this.zip = zip;
        String main = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("(?:[^/]*+/)?workbook\\d*+\\.xml"))
                .findFirst()
                .orElseThrow(this::notAWorkbook);
        folder = main.substring(0, main.indexOf('/') + 1);
        parse(folder + "_rels/" + main.substring(folder.length()) + ".rels", parts);
        parse(main, parts);
        for (String target : List.copyOf(parts.sharedTargets.values())) {
            parse(path(target), parts);
        }
    }

    /** Returns the rows that are not empty. A row's line is its number in the sheet. */
    static List<Table.Row> rows(InputStream bytes, Options options, Consumer<String> notes) throws IOException {
        long limit = (long) options.get(TreeLoader.MAX_SIZE) << 20;
        // A zip is read from its end, so it needs a file.
        Path copy = Files.createTempFile("espalier", ".xlsx");
        try {
            long size;
            try (OutputStream out = Files.newOutputStream(copy)) {
                size = ByteStreams.limit(bytes, limit + 1).transferTo(out);
            }
            if (size > limit) {
                throw tooLarge(limit);
            }
            long allowed = Math.min(limit, BASE_ALLOWANCE + MAX_COMPRESSION_RATIO * size);
            try (ZipFile zip = new ZipFile(copy.toFile())) {
                checkSize(zip, options.isSet(TreeLoader.MAX_SIZE) ? limit : allowed);
                return new Workbook(zip)
                        .chooseSheet(options, notes)
                        .rows(
                                options,
                                new ExpansionLimit(options, () -> size, "empty, merged and repeated cells"),
                                notes);
            }
        } catch (InputException inputError) {
            throw inputError;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException fault) {
            throw new InputException(
                    "this workbook is damaged or cut short; save it again, or save the spreadsheet as CSV");
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Counts the real bytes, as declared sizes can lie. */
    private static void checkSize(ZipFile zip, long allowed) throws IOException {
        long remaining = allowed;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            remaining -= ByteStreams.exhaust(ByteStreams.limit(zip.getInputStream(entry), remaining + 1));
            if (remaining < 0) {
                throw tooLarge(allowed);
            }
        }
    }

    private static InputException tooLarge(long allowed) {
        return new InputException(
                "the workbook unpacks to more than " + (allowed >> 20) + " MB; raise the limit with `max-size`");
    }

    private InputException notAWorkbook() {
        // OpenDocument has a content.xml too, but also a mimetype.
        boolean xmind = zip.getEntry("content.json") != null
                || (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") == null);
        return new InputException(
                xmind
                        ? "this is an XMind file, which is not read; export it from XMind as Markdown or OPML"
                        : "this zip is no Excel workbook; save a spreadsheet as xlsx or CSV, or unpack an archive");
    }

    private Sheet chooseSheet(Options options, Consumer<String> notes) throws IOException {
        List<String> names = parts.sheets.stream().map(WorkbookParts.Tab::name).toList();
        if (options.isSet(SharedOptions.SHEET)) {
            String wanted = options.get(SharedOptions.SHEET);
            int named = Iterables.indexOf(names, wanted::equalsIgnoreCase);
            int index = named >= 0 ? named : Objects.requireNonNullElse(Ints.tryParse(wanted), 0) - 1;
            if (index < 0 || index >= names.size()) {
                throw new InputException(
                        "there is no sheet " + Names.quote(wanted) + "; give `sheet` one of " + Table.list(names));
            }
            return sheet(parts.sheets.get(index));
        }
        List<Sheet> filled = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (WorkbookParts.Tab tab : parts.sheets) {
            if (filled.size() < 2 && tab.visible() && seen.add(tab.target())) {
                filled.add(sheet(tab));
                filled.removeIf(Sheet::isEmpty);
            }
        }
        if (filled.isEmpty()) {
            throw new InputException(
                    "no visible sheet has a cell; fill one in, or give `sheet` one of " + Table.list(names));
        }
        if (filled.size() > 1) {
            notes.accept("read the sheet " + Names.quote(filled.get(0).name()) + "; `sheet` chooses among "
                    + Table.list(names));
        }
        return filled.get(0);
    }

    private Sheet sheet(WorkbookParts.Tab tab) throws IOException {
        Sheet sheet = new Sheet(tab.name(), parts);
        parse(path(tab.target()), sheet);
        return sheet;
    }

    private String path(String target) {
        return target.startsWith("/") ? target.substring(1) : folder + target;
    }

    private void parse(String name, Xml.Handler handler) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("no part " + name);
        }
        try (Reader text = new InputStreamReader(zip.getInputStream(entry), UTF_8)) {
            Xml.read(text, handler);
        } catch (InputException malformed) {
            throw new IOException(malformed);
        }
    }
}
