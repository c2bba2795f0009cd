package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.io.ByteSource;
import com.google.common.primitives.Ints;
import dev.espalier.app.web.Latest;
import dev.espalier.app.web.LocalServer;
import dev.espalier.app.web.Reply;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.data.Field;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Answers the view's page. It keeps no figure: each request has all its flags, and is read as the equal {@code draw} would be. */
final class LiveView implements LocalServer.Site {
    private static final int UNPROCESSABLE = 422;

    private final Services services;
    private final Latest latest;
    private final DrawLine line;
    private final Source source;
    private final Renderer viewer;
    private final Map<String, Reply> pages;
    private final Consumer<Throwable> trace;

    /** Draws once, so that what {@code draw} would refuse is refused on the terminal. */
    LiveView(Arguments started, Services services, Terminal terminal, Latest latest) throws IOException {
        this.services = services;
        this.latest = latest;
        trace = started.isOn("--debug") ? fault -> fault.printStackTrace(terminal.errors) : fault -> {};
        line = new DrawLine(started, services);
        source = new Source(started, services, terminal.in);
        viewer = services.renderer("html");
        Terminal quiet = Terminal.silent();
        DrawJob job = DrawJob.of(started, services, quiet);
        ShapeFlags.check(started);
        Input input = source.read(started, quiet).input();
        Layout layout = job.draw(input.shaped(started, quiet), quiet).layout();
        WarmUp.start(input.tree(), services.layouts(), viewer);
        TreeBuilder blank = new TreeBuilder();
        blank.add(Tree.NONE, "");
        pages = ViewPages.all(viewer.renderToString(layout.draw(blank.build()), note -> {}));
        pages.put(
                "panel",
                Reply.text(
                        200,
                        "application/json",
                        Panel.json(input.name(), line.openFlags(), services, line.first(job.renderer()))));
    }

    @Override
    public Reply answer(String name, ListMultimap<String, String> parameters) {
        ListMultimap<String, String> flags = Multimaps.filterKeys(
                parameters, key -> !List.of("tab", "action", "node", "value").contains(key));
        Function<String, String> parameter =
                key -> parameters.get(key).stream().findFirst().orElse("");
        return switch (name) {
            case "stamp" -> Reply.text(200, "text/plain", source.stamp());
            case "command" -> explained(() -> Reply.text(200, "text/plain", DrawLine.quoted(line.words(flags))));
            case "name" ->
                explained(() -> Reply.text(
                        200,
                        "text/plain",
                        String.valueOf(Output.path(requireNonNull(Iterables.getLast(line.words(flags))))
                                .getFileName())));
            case "picture" -> latest.run(parameter.apply("tab"), () -> explained(() -> picture(flags)));
            case "export" -> explained(() -> export(flags));
            case "click" ->
                explained(() -> chosen(
                        new Click(edit(flags), parameter.apply("action"), key(parameter.apply("node"))).flags()));
            case "edit" ->
                explained(() -> chosen(edit(flags).with(parameter.apply("action"), parameters.get("value"))));
            default -> pages.getOrDefault(name, Reply.refusal(404, "The view has no such page."));
        };
    }

    private Reply explained(Work work) {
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
                    services.spell(String.valueOf(services.blame(fault)
                            .orElseGet(() -> Failure.explain(fault))
                            .getMessage())));
        }
    }

    private Drawn draw(ListMultimap<String, String> flags, Terminal terminal) throws IOException {
        Arguments arguments = line.parse(line.words(flags), terminal);
        DrawJob job = DrawJob.of(arguments, services, terminal);
        Source.Reading reading = source.read(arguments, terminal);
        Latest.check();
        Input input = reading.input().shaped(arguments, terminal);
        Latest.check();
        return new Drawn(job, reading.fields(), job.draw(input, terminal));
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
        Terminal terminal = Terminal.telling(note -> notes.add(services.spell(note)));
        Drawn drawn = draw(flags, terminal);
        Latest.check();
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        viewer.render(drawn.drawing, drawn.job.options(), page, terminal::note);
        String about = Json.of(json -> {
            json.writeStartObject();
            json.writeStringField("layout", drawn.drawing.layout().id());

            Panel.writeSettled(drawn.drawing.options(), json);
            Json.writeStrings("notes", notes, json);
            Json.writeStrings("fields", drawn.fields.stream().map(Field::name).toList(), json);
            Json.writeStrings(
                    "numbers",
                    drawn.fields.stream()
                            .filter(Field::isNumeric)
                            .map(Field::name)
                            .toList(),
                    json);
            writeNodes(drawn.drawing.tree(), json);
            json.writeEndObject();
        });
        ByteSource body =
                ByteSource.concat(ByteSource.wrap((about + '\0').getBytes(UTF_8)), ByteSource.wrap(page.toByteArray()));
        return new Reply(200, "text/plain; charset=utf-8", Reply.INERT, body);
    }

    /** In a parse tree the words under a roof bear the fold, and stand for the phrase above them. */
    private static void writeNodes(Tree<?> tree, JsonGenerator json) throws IOException {
        IntPredicate folded = node -> tree.get(Attribute.FOLD, node) != null;
        boolean roofs = tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
        int[] keys = IntStream.range(0, tree.size())
                .map(node -> Keys.of(tree, roofs && folded.test(node) ? tree.parent(node) : node))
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

    private Edit edit(ListMultimap<String, String> flags) throws IOException {
        Terminal quiet = Terminal.silent();
        return new Edit(
                source.read(line.parse(line.words(flags), quiet), quiet).input().tree(), flags);
    }

    private static Reply chosen(ListMultimap<String, String> edited) throws IOException {
        return Reply.text(200, "application/json", Json.of(json -> {
            json.writeStartObject();
            Panel.writeChosen(edited, json);
            json.writeEndObject();
        }));
    }

    private record Drawn(DrawJob job, List<Field> fields, Drawing<String> drawing) {}

    private interface Work {
        Reply run() throws IOException;
    }
}
