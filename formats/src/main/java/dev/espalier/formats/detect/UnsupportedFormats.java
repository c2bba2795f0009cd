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

/** Files that would pass for a table, an outline or a document, and give a wrong tree. They are refused by name. */
public final class UnsupportedFormats {
    /** The share of lines that must look like statements for a text to be taken for a program. */
    private static final double CODE = 0.3;

    private static final int LONGEST_LINE = 200;
    private static final Pattern KEYWORD = Pattern.compile(
            "\\s*+(?:import|package|using|#include|from|def|fn|func|function|class|public|return|const|let|var|int|for|if)\\b");
    private static final Pattern STATEMENT = Pattern.compile(
            "\\s*+(?:(?:import|package|using|#include|#define) ++[\\w<\"{*]|from \\S++ import |(?:def|fn|func|function) ++\\w++ *+\\(|(?:class|for|if|elif|while|with) .*[:{]\\s*+$|return\\b.*[;)]|[\\w.\\[\\]]++ [-+]?= |[})\\]]++[;,]?\\s*+$|.*\\) *+[;{]\\s*+$|[\\w.]++\\([^ ]*\\)\\s*+$)");

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "(?m)^1\\t(?:[^\\t\\n]*+\\t){5}\\d++\\t[^\\t\\n]*+\\t[^\\t\\n]*+\\t[^\\t\\n]*+$",
                    "CoNLL-U", "keep one sentence, and give --from csv --id 1 --parent 7 --label 2"),
            new Kind(
                    "\\A\\s*+\\{(?=(?s:.*?)\"tree\"\\s*+:\\s*+\"\\((?:[^\"{]*+\\{\\d++}))|\\A\\s*+\\{(?=(?s:.*?)\"placements\"\\s*+:\\s*+\\[\\s*+\\{\\s*+\"[pn]m?\")",
                    "jplace",
                    "take out its tree as Newick, as gappa or guppy do"),
            new Kind(
                    "\\A\\s*+[^\\s│├└─|`+-][^\\s─]*?(?:─[┬─]─|-\\+-)\\S",
                    "the output of pstree",
                    "run pstree -a, which has one process a line"),
            new Kind(
                    "\\A(?:\\s*+%%.*+)*+\\s*+(?:sequenceDiagram|classDiagram|stateDiagram|erDiagram|gantt|gitGraph)\\b",
                    "a Mermaid diagram of another kind", "give a mindmap or a flowchart"),
            new Kind("\\A\\s*+@startuml\\b", "a UML diagram of PlantUML", "give a mind map or a work breakdown"),
            new Kind("\\A\\s*+0 HEAD\\b", "GEDCOM", "export the descendants of one person as an outline or a table"),
            new Kind(
                    "\\A\\s*+(?:graph\\s*+\\[\\s++(?:directed|node|label|id|comment)\\b|\\*[Vv]ertices \\d)",
                    "GML or Pajek",
                    "export it as GraphML or DOT"),
            new Kind("\\A\\s*+>\\S.*+\\R[A-Za-z*-]{20}", "FASTA, which has sequences", "build a tree of them first"),
            new Kind(
                    "\\A\\s*+(?:<\\?xml[^>]*+>\\s*+)?<(?:\\w++:)?(?:nexml|gexf)\\b",
                    "NeXML or GEXF",
                    "export it as Newick or GraphML"),
            new Kind("\\A(?:\\S.*:\\R)(?:\\S.*+\\R)*+\\R\\S.*/.*:\\R", "the output of ls -R", "run find or tree"),
            new Kind("\\A%PDF-", "a PDF", "give the file that it was made from"));

    private UnsupportedFormats() {}

    /** Returns whether the start of a file is that of a program. */
    private static boolean isProgram(String head) {
        List<String> lines = Texts.completeLines(head).stream()
                .map(line -> Ascii.truncate(line, LONGEST_LINE, ""))
                .toList();
        return head.startsWith("#!")
                || (lines.size() > 2
                        && Texts.fractionMatching(lines, STATEMENT) >= CODE
                        && lines.stream().anyMatch(line -> KEYWORD.matcher(line).lookingAt()));
    }

    /** Returns whether the start of a file is that of one that is refused. */
    public static boolean matches(String head) {
        return KINDS.stream().anyMatch(kind -> kind.isIn(head)) || isProgram(head);
    }

    /** Returns the start of a text, unless that is one of these and the user has not insisted. */
    public static String peekOrReject(BufferedReader text, String format, Options options) throws IOException {
        String head = FileHead.peek(text);
        if (options.isSet(TreeLoader.FROM)) {
            return head;
        }
        for (Kind kind : KINDS) {
            if (kind.isIn(head)) {
                throw new InputException("this is " + kind.name + ", which is not read; " + kind.cure);
            }
        }
        if (!format.equals("json") && !format.equals("xml") && !format.equals("markdown") && isProgram(head)) {
            throw new InputException(
                    "this looks like a program, and no tree; to draw its indents all the same, give --from outline");
        }
        return head;
    }

    private record Kind(String mark, String name, String cure) {
        boolean isIn(String head) {
            return Pattern.compile(mark).matcher(head).find();
        }
    }
}
