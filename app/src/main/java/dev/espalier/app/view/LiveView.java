package dev.espalier.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.io.ByteSource;
import com.google.common.primitives.Ints;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Json;
import dev.espalier.app.cli.Terminal;
import dev.espalier.app.commands.DrawJob;
import dev.espalier.app.commands.Input;
import dev.espalier.app.commands.ReshapeFlags;
import dev.espalier.app.plugins.Services;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.data.Fields;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.text.Names;
import dev.espalier.picture.LayoutCache;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Answers the requests of the view's page. Each request has all the flags of its figure, and is read just as {@code
 * draw} would read them.
 */
final class LiveView implements LocalServer.Site {
    private static final int UNPROCESSABLE = 422;

    private final Services services;
    private final SupersedingExecutor executor;
    private final DrawCommandLine line;
    private final WatchedInput watched;
    private final LayoutCache layouts = new LayoutCache();
    private final Renderer viewer;
    private final Map<String, Reply> pages;
    private final Consumer<Throwable> trace;
    private final UnaryOperator<String> spelling;

    /** Draws once, so that what {@code draw} would refuse is refused on the terminal. The first picture reuses that layout. */
    LiveView(Arguments started, Services services, Terminal terminal, SupersedingExecutor executor) throws IOException {
        this.services = services;
        this.executor = executor;
        trace = started.isOn("--debug") ? fault -> fault.printStackTrace(terminal.errors) : fault -> {};
        spelling = terminal::spell;
        line = new DrawCommandLine(started, services);
        watched = new WatchedInput(started, services, terminal.in);
        viewer = services.renderer("html");
        Terminal quiet = Terminal.silent();
        DrawJob job = DrawJob.of(started, services, quiet);
        ReshapeFlags.check(started);
        Input input = watched.read(started, quiet).input();
        Layout layout = job.draw(input.prepared(started, quiet), layouts, quiet).layout();
        WarmUp.start(input.tree(), services.layouts(), viewer);
        TreeBuilder blank = new TreeBuilder();
        blank.add(Tree.NONE, "");
        pages = ViewPages.all(viewer.renderToString(layout.draw(blank.build()), note -> {}));
        pages.put(
                "panel",
                Reply.text(
                        200,
                        "application/json",
                        PanelJson.json(
                                input.name(),
                                line.editableFlags(),
                                services.layouts(),
                                terminal,
                                line.initialFlags(job.renderer()))));
    }

    @Override
    public Reply answer(String name, ListMultimap<String, String> parameters) {
        ListMultimap<String, String> flags = Multimaps.filterKeys(
                parameters, key -> !List.of("tab", "action", "node", "value").contains(key));
        Function<String, String> parameter =
                key -> parameters.get(key).stream().findFirst().orElse("");
        return switch (name) {
            case "stamp" -> Reply.text(200, "text/plain", watched.stamp());
            case "progress" -> withErrorReply(() -> progressReply(executor.stageOf(parameter.apply("tab"))));
            case "command" ->
                withErrorReply(() -> Reply.text(200, "text/plain", DrawCommandLine.quoted(line.words(flags))));
            case "name" ->
                withErrorReply(() -> Reply.text(
                        200,
                        "text/plain",
                        String.valueOf(Arguments.path(requireNonNull(Iterables.getLast(line.words(flags))))
                                .getFileName())));
            case "picture" -> executor.run(parameter.apply("tab"), () -> withErrorReply(() -> picture(flags)));
            case "export" -> withErrorReply(() -> export(flags));
            case "click" ->
                withErrorReply(() -> flagsReply(
                        new NodeClick(edit(flags), parameter.apply("action"), key(parameter.apply("node"))).flags()));
            case "edit" ->
                withErrorReply(() -> flagsReply(edit(flags).with(parameter.apply("action"), parameters.get("value"))));
            default -> pages.getOrDefault(name, Reply.refusal(404, "The view has no such page."));
        };
    }

    private Reply withErrorReply(Work work) {
        try {
            return work.run();
        } catch (CancellationException superseded) {
            throw superseded;
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | LinkageError
                | AssertionError fault) {
            trace.accept(fault);
            return Reply.refusal(
                    UNPROCESSABLE,
                    spelling.apply(String.valueOf(services.blame(fault)
                            .orElseGet(() -> Failure.explain(fault))
                            .getMessage())));
        }
    }

    private Drawn draw(ListMultimap<String, String> flags, Terminal terminal) throws IOException {
        Arguments arguments = line.parse(line.words(flags), terminal);
        DrawJob job = DrawJob.of(arguments, services, terminal);
        WatchedInput.Reading reading = watched.read(arguments, terminal);
        Progress.check();
        Input input = reading.input().prepared(arguments, terminal);
        Progress.check();
        return new Drawn(job, reading.fields(), job.draw(input, layouts, terminal));
    }

    private Reply export(ListMultimap<String, String> flags) throws IOException {
        Drawn drawn = draw(flags, Terminal.silent());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        drawn.job.renderer().render(drawn.drawing, drawn.job.options(), file, note -> {});
        return new Reply(200, "application/octet-stream", Reply.INERT, ByteSource.wrap(file.toByteArray()));
    }

    /** The answer is some JSON, a NUL, and the picture as a page of the HTML format. */
    private Reply picture(ListMultimap<String, String> flags) throws IOException {
        List<String> notes = new ArrayList<>();
        Terminal terminal = Terminal.telling(note -> notes.add(spelling.apply(note)));
        Drawn drawn = draw(flags, terminal);
        Progress.check();
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        viewer.render(drawn.drawing, drawn.job.style(), page, terminal::note);
        String about = Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("layout", drawn.drawing.layout().id());
            PanelJson.writeEffectiveOptions(drawn.drawing.options(), json);
            Json.writeStrings("notes", notes, json);
            Json.writeStrings(
                    "fields", drawn.fields.stream().map(Fields.Summary::name).toList(), json);
            Json.writeStrings(
                    "numbers",
                    drawn.fields.stream()
                            .filter(Fields.Summary::isNumeric)
                            .map(Fields.Summary::name)
                            .toList(),
                    json);
            writeNodes(drawn.drawing.tree(), json);
            json.writeEndObject();
        });
        ByteSource body =
                ByteSource.concat(ByteSource.wrap((about + '\0').getBytes(UTF_8)), ByteSource.wrap(page.toByteArray()));
        return new Reply(200, "text/plain; charset=utf-8", Reply.INERT, body);
    }

    /**
     * In a parse tree, a fold is marked on the words under the triangle, which take the key of the phrase above them.
     */
    private static void writeNodes(Tree<?> tree, JsonGenerator json) throws IOException {
        IntPredicate folded = node -> tree.get(Attribute.FOLD, node) != null;
        boolean roofs = tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        int[] keys = IntStream.range(0, tree.size())
                .map(node -> NodeKeys.of(tree, roofs && folded.test(node) ? tree.parent(node) : node))
                .toArray();
        int[] folds = IntStream.range(0, tree.size())
                .filter(folded)
                .map(node -> keys[node])
                .toArray();
        json.writeFieldName("keys");
        json.writeArray(keys, 0, keys.length);
        json.writeFieldName("folds");
        json.writeArray(folds, 0, folds.length);
    }

    private static int key(String node) {
        Integer key = Ints.tryParse(node);
        if (key == null) {
            throw new Failure(Names.quote(node) + " is the key of no node; click on one");
        }
        return key;
    }

    private FlagEdit edit(ListMultimap<String, String> flags) throws IOException {
        Terminal quiet = Terminal.silent();
        return new FlagEdit(
                watched.read(line.parse(line.words(flags), quiet), quiet)
                        .input()
                        .tree(),
                flags);
    }

    private static Reply progressReply(SupersedingExecutor.Stage stage) throws IOException {
        return Reply.text(200, "application/json", Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("stage", stage.name());
            json.writeNumberField("share", stage.share());
            json.writeEndObject();
        }));
    }

    private static Reply flagsReply(ListMultimap<String, String> edited) throws IOException {
        return Reply.text(200, "application/json", Json.of(json -> {
            json.writeStartObject();
            PanelJson.writeChosen(edited, json);
            json.writeEndObject();
        }));
    }

    private record Drawn(DrawJob job, List<Fields.Summary> fields, Drawing<String> drawing) {}

    private interface Work {
        Reply run() throws IOException;
    }
}
