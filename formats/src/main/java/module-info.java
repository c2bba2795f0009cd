import org.jspecify.annotations.NullMarked;

/** Readers and writers for the files that trees come in, and the drawing as JSON. */
@NullMarked
module dev.espalier.formats {
    requires transitive dev.espalier.model;
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.commonmark;
    requires org.snakeyaml.engine;
    requires static com.google.auto.service;

    exports dev.espalier.formats;

    provides dev.espalier.model.io.TreeReader with
            dev.espalier.formats.BracketReader,
            dev.espalier.formats.CsvReader,
            dev.espalier.formats.DotReader,
            dev.espalier.formats.FreeMindReader,
            dev.espalier.formats.GraphMlReader,
            dev.espalier.formats.JsonReader,
            dev.espalier.formats.MarkdownReader,
            dev.espalier.formats.NewickReader,
            dev.espalier.formats.NexusReader,
            dev.espalier.formats.OpmlReader,
            dev.espalier.formats.OutlineReader,
            dev.espalier.formats.PathListReader,
            dev.espalier.formats.graph.MermaidReader,
            dev.espalier.formats.json.YamlReader,
            dev.espalier.formats.newick.TexReader,
            dev.espalier.formats.outline.StarsReader,
            dev.espalier.formats.table.AlignedReader,
            dev.espalier.formats.workbook.WorkbookReader,
            dev.espalier.formats.xml.PhyloXmlReader,
            dev.espalier.formats.xml.XmlReader;
    provides dev.espalier.model.io.TreeWriter with
            dev.espalier.formats.write.CsvWriter,
            dev.espalier.formats.write.DotWriter,
            dev.espalier.formats.write.JsonWriter,
            dev.espalier.formats.write.NewickWriter,
            dev.espalier.formats.write.TextWriter;
    provides dev.espalier.model.io.Renderer with
            dev.espalier.formats.JsonRenderer;
}
