package dev.espalier.formats.detect;

import com.google.common.base.Ascii;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Recognizes files that could be misread as a table, outline or document, and rejects them by their format's name. */
public final class UnsupportedFormats {
    /** A text is taken for source code if at least this fraction of its lines look like statements. */
    private static final double MIN_STATEMENT_FRACTION = 0.3;

    private static final int MAX_LINE_LENGTH = 200;
    private static final Pattern KEYWORD = Pattern.compile(
            "\\s*+(?:import|package|using|#include|from|def|fn|func|function|class|public|return|const|let|var|int|for|if)\\b");
    private static final Pattern STATEMENT = Pattern.compile(
            "\\s*+(?:(?:import|package|using|#include|#define) ++[\\w<\"{*]|from \\S++ import |(?:def|fn|func|function) ++\\w++ *+\\(|(?:class|for|if|elif|while|with) .*[:{]\\s*+$|return\\b.*[;)]|[\\w.\\[\\]]++ [-+]?= |[})\\]]++[;,]?\\s*+$|.*\\) *+[;{]\\s*+$|[\\w.]++\\([^ ]*\\)\\s*+$)");

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "(?m)^1\\t(?:[^\\t\\n]*+\\t){5}\\d++\\t[^\\t\\n]*+\\t[^\\t\\n]*+\\t[^\\t\\n]*+$",
                    "CoNLL-U", "keep one sentence, and give `from=csv` `id=1` `parent=7` `label=2`"),
            new Format(
                    "\\A\\s*+\\{(?=(?s:.*?)\"tree\"\\s*+:\\s*+\"\\((?:[^\"{]*+\\{\\d++}))|\\A\\s*+\\{(?=(?s:.*?)\"placements\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"[pn]m?\")",
                    "jplace",
                    "take out its tree as Newick, as gappa or guppy do"),
            new Format(
                    "\\A\\s*+[^\\s│├└─|`+-][^\\s─]*?(?:─[┬─]─|-\\+-)\\S",
                    "the output of pstree",
                    "run pstree -a, which has one process a line"),
            new Format(
                    "\\A(?:\\s*+%%.*+)*+\\s*+(?:sequenceDiagram|classDiagram|stateDiagram|erDiagram|gantt|gitGraph)\\b",
                    "a Mermaid diagram of another kind", "give a mindmap or a flowchart"),
            new Format("\\A\\s*+@startuml\\b", "a UML diagram of PlantUML", "give a mind map or a work breakdown"),
            new Format("\\A\\s*+0 HEAD\\b", "GEDCOM", "export the descendants of one person as an outline or a table"),
            new Format(
                    "\\A\\s*+(?:graph\\s*+\\[\\s++(?:directed|node|label|id|comment)\\b|\\*[Vv]ertices \\d)",
                    "GML or Pajek",
                    "export it as GraphML or DOT"),
            new Format("\\A\\s*+>\\S.*+\\R[A-Za-z*-]{20}", "FASTA, which has sequences", "build a tree of them first"),
            new Format(
                    "\\A\\s*+(?:<\\?xml[^>]*+>\\s*+)?<(?:\\w++:)?(?:nexml|gexf)\\b",
                    "NeXML or GEXF",
                    "export it as Newick or GraphML"),
            new Format("\\A(?:\\S.*:\\R)(?:\\S.*+\\R)*+\\R\\S.*/.*:\\R", "the output of ls -R", "run find or tree"),
            new Format("\\A%PDF-", "a PDF", "give the file that it was made from"));

    private UnsupportedFormats() {}

    /** Returns whether a file's head looks like source code. */
    private static boolean isSourceCode(String head) {
        List<String> lines = Texts.completeLines(head).stream()
                .map(line -> Ascii.truncate(line, MAX_LINE_LENGTH, ""))
                .toList();
        return head.startsWith("#!")
                || (lines.size() > 2
                        && Texts.fractionMatching(lines, STATEMENT) >= MIN_STATEMENT_FRACTION
                        && lines.stream().anyMatch(line -> KEYWORD.matcher(line).lookingAt()));
    }

    /** Returns whether a file's head is in one of the unsupported formats. */
    public static boolean matches(String head) {
        return FORMATS.stream().anyMatch(known -> known.isFormatOf(head)) || isSourceCode(head);
    }

    /** Returns the head of a text. Throws if it is in an unsupported format, unless the user has named a format. */
    public static String peekOrReject(BufferedReader text, String readerId, Options options) throws IOException {
        String head = FileHead.peek(text);
        if (options.isSet(TreeLoader.FROM)) {
            return head;
        }
        for (Format known : FORMATS) {
            if (known.isFormatOf(head)) {
                throw new InputException("this is " + known.name + ", which is not read; " + known.advice);
            }
        }
        if (!readerId.equals("json") && !readerId.equals("xml") && !readerId.equals("markdown") && isSourceCode(head)) {
            throw new InputException(
                    "this looks like a program, and no tree; to draw its indents all the same, give `from=outline`");
        }
        return head;
    }

    private record Format(String signature, String name, String advice) {
        boolean isFormatOf(String head) {
            return Pattern.compile(signature).matcher(head).find();
        }
    }
}
