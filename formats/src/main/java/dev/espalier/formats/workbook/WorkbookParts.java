package dev.espalier.formats.workbook;

import dev.espalier.formats.common.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Collects what the sheets of a workbook share: their names, texts, styles and settings. */
final class WorkbookParts extends CellText {
    final List<Tab> sheets = new ArrayList<>();

    /** The files of the styles and the shared texts, by their kind. */
    final Map<String, String> sharedTargets = new TreeMap<>();

    final List<String> texts = new ArrayList<>();
    final List<CellFormat> formats = new ArrayList<>();
    final Map<Integer, Integer> indents = new HashMap<>();

    boolean from1904;
    boolean calculatesOnLoad;

    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, CellFormat> formatsById = new HashMap<>();
    private boolean inCellStyles;

    @Override
    public void start(String name, Xml element) {
        super.start(name, element);
        Map<String, String> all = element.attributes();
        Function<String, String> get = key -> all.getOrDefault(key, "");
        switch (name) {
            case "relationship" -> {
                targets.put(get.apply("id"), get.apply("target"));
                String kind = get.apply("type").substring(get.apply("type").lastIndexOf('/') + 1);
                if (kind.equals("styles") || kind.equals("sharedStrings")) {
                    sharedTargets.put(kind, get.apply("target"));
                }
            }
            case "sheet" ->
                sheets.add(new Tab(
                        get.apply("name"),
                        targets.getOrDefault(get.apply("id"), ""),
                        get.apply("state").matches("|visible")));
            case "workbookpr" -> from1904 |= get.apply("date1904").matches("1|true");
            case "calcpr" -> calculatesOnLoad = get.apply("fullcalconload").matches("1|true");
            case "numfmt" -> formatsById.putIfAbsent(get.apply("numfmtid"), new CellFormat(get.apply("formatcode")));
            case "cellxfs" -> inCellStyles = true;
            default -> {}
        }
        if (inCellStyles && name.equals("xf")) {
            formats.add(formatsById.computeIfAbsent(get.apply("numfmtid"), CellFormat::builtIn));
        } else if (inCellStyles && name.equals("alignment") && all.containsKey("indent")) {
            indents.put(formats.size() - 1, Integer.parseInt(get.apply("indent")));
        }
    }

    @Override
    public void end(String name) {
        super.end(name);
        inCellStyles &= !name.equals("cellxfs");
        if (name.equals("si")) {
            texts.add(take());
        }
    }

    /** A sheet's name, and its file within the zip. */
    record Tab(String name, String target, boolean visible) {}
}
