package dev.espalier.app.plugins;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.espalier.app.cli.Arguments;
import dev.espalier.app.cli.Arguments.PluginOwner;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.io.TreeWriter;
import dev.espalier.model.text.Names;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Style;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The installed layouts, readers, writers and renderers, each in the order of their ids. A kind is loaded when first asked for. */
public final class Services {
    private final Plugins plugins;
    private final Terminal terminal;
    private final Map<String, Attribute<Double>> columns = new ConcurrentHashMap<>();
    private final Supplier<List<Layout>> layouts =
            Suppliers.memoize(() -> load(Layout.class, Layout::id, Services::probe));
    private final Supplier<List<TreeReader>> readers =
            Suppliers.memoize(() -> load(TreeReader.class, TreeReader::id, Services::probe));
    private final Supplier<List<Renderer>> renderers =
            Suppliers.memoize(() -> load(Renderer.class, Renderer::id, Services::probe));

    private final Supplier<List<TreeWriter>> writers =
            Suppliers.memoize(() -> load(TreeWriter.class, TreeWriter::id, Services::probe));

    /** Plugins add flags of their own, so their folders are picked out of the words before those are parsed. */
    public Services(List<String> words, Terminal terminal) {
        this.terminal = terminal;
        List<Path> folders = new ArrayList<>();
        String home = System.getProperty("espalier.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            folders.add(Path.of(home, "plugins"));
        }
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            if (words.get(i).equals("--plugins") && i + 1 < words.size()) {
                folders.add(Arguments.path(words.get(i + 1)));
            } else if (words.get(i).startsWith("--plugins=")) {
                folders.add(Arguments.path(words.get(i).substring("--plugins=".length())));
            }
        }
        plugins = new Plugins(folders, terminal);
    }

    /** Returns the key of the column that passes a field's numbers to a layout. It stays the same, so a view can reuse layouts. */
    public Attribute<Double> columnFor(String field) {
        return columns.computeIfAbsent(field, Attribute::named);
    }

    /** Returns the layouts. */
    public List<Layout> layouts() {
        return layouts.get();
    }

    /** Returns the renderers of pictures. */
    public List<Renderer> renderers() {
        return renderers.get();
    }

    /** Returns the writers of trees. */
    public List<TreeWriter> writers() {
        return writers.get();
    }

    /** Returns the writer with an id, or fails with a suggestion. */
    public TreeWriter writer(String id) {
        return named("notation", id, writers(), TreeWriter::id);
    }

    /** Returns a loader with all the readers. */
    public TreeLoader loader() {
        return new TreeLoader(readers.get());
    }

    /** Returns the layout with an id, or fails with a suggestion. */
    public Layout layout(String id) {
        return named("layout", id, layouts(), Layout::id);
    }

    /** Returns the renderer with an id, or fails with a suggestion. */
    public Renderer renderer(String id) {
        return named("output format", id, renderers(), Renderer::id);
    }

    /** Returns the plugin that brings an option of a reader or a renderer; none if the option is also one of ours. */
    public Optional<PluginOwner> ownerOf(Option<?> option) {
        if (plugins.isEmpty() || Style.PAINTING.contains(option) || Style.TYPESETTING.contains(option)) {
            return Optional.empty();
        }
        List<Optional<PluginOwner>> owners = Stream.concat(
                        renderers().stream()
                                .filter(renderer -> renderer.options().contains(option))
                                .map(renderer -> owner(renderer, renderer.id())),
                        readers.get().stream()
                                .filter(reader -> reader.options().contains(option))
                                .map(reader -> owner(reader, reader.id())))
                .toList();
        boolean ours = owners.isEmpty()
                || owners.contains(Optional.<PluginOwner>empty())
                || new TreeLoader(List.of()).options().contains(option);
        return ours ? Optional.empty() : owners.get(0);
    }

    private Optional<PluginOwner> owner(Object provider, String id) {
        return plugins.originOf(provider).map(jar -> new PluginOwner(id, jar));
    }

    /** Returns a layout's bid for a tree; none if it is a plugin's and fails. */
    public Optional<Layout.Bid> bid(Layout layout, Tree<?> tree) {
        try {
            return requireNonNull(layout.bid(tree));
        } catch (RuntimeException | LinkageError fault) {
            terminal.warn(String.valueOf(blame(plugins.originOf(layout), fault)
                    .orElseThrow(() -> new IllegalStateException(fault))
                    .getMessage()));
            return Optional.empty();
        }
    }

    /** Draws a tree. If a plugin fails, or gives an edge that cannot be drawn, the failure names its jar. */
    public Drawing<String> draw(Layout layout, Tree<String> tree, Options options, Typesetter typesetter) {
        return draw(layout, () -> typesetter.draw(layout, tree, options));
    }

    /** Draws a tree with the best of some offers. */
    public Drawing<String> drawBest(Map<Layout, Options> offers, Tree<String> tree, Typesetter typesetter) {
        return draw(offers.keySet().iterator().next(), () -> typesetter.drawBest(offers, tree));
    }

    private Drawing<String> draw(Layout layout, Supplier<Drawing<String>> drawer) {
        Optional<Path> jar = plugins.originOf(layout);
        try {
            Drawing<String> drawing = drawer.get();
            Box bounds = jar.isPresent() ? drawing.bounds() : null;
            checkState(
                    bounds == null || Double.isFinite(bounds.width() + bounds.height()),
                    "an edge, label or guide has NaN or infinity in it");
            return drawing;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            Optional<Failure> blamed = blame(jar, fault);
            if (blamed.isPresent()) {
                throw blamed.get();
            }
            throw fault;
        }
    }

    /** Verifies a drawing. If the check of a plugin's own guarantee throws, the failure names its jar. */
    public List<Verdict> check(Drawing<?> drawing) {
        try {
            return Verifier.check(drawing);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            Optional<Failure> blamed = blame(plugins.originOf(drawing.layout()), fault);
            if (blamed.isPresent()) {
                throw blamed.get();
            }
            throw fault;
        }
    }

    /** Returns a failure that names a plugin, if the fault arose in one. */
    public Optional<Failure> blame(Throwable fault) {
        return blame(plugins.jarThatThrew(fault), fault);
    }

    private static Optional<Failure> blame(Optional<Path> jar, Throwable fault) {
        // Work that was stopped has not failed, whatever it threw.
        Progress.check();
        return jar.filter(any -> !(fault instanceof InputException || fault instanceof Failure))
                .map(file -> new Failure(
                        Failure.INTERNAL_ERROR,
                        "the plugin " + file + " failed: " + fault + "; tell its author, with --debug for the trace",
                        fault));
    }

    private static <S> S named(String kind, String id, List<S> known, Function<S, String> idOf) {
        for (S service : known) {
            if (idOf.apply(service).equalsIgnoreCase(id)) {
                return service;
            }
        }
        throw new Failure("unknown " + kind + " " + Names.quote(id) + "; "
                + Names.suggest(id, known.stream().map(idOf).toList()));
    }

    private <S> List<S> load(Class<S> service, Function<S, String> idOf, Function<S, String> probe) {
        List<S> found = new ArrayList<>();
        ServiceLoader.load(service).forEach(found::add);
        plugins.addTo(found, service, probe);
        found.sort(Comparator.comparing(idOf));
        return found;
    }

    private static String probe(Layout layout) {
        requireAll(
                layout.summary(),
                layout.options(),
                layout.labels(),
                layout.guarantees(Options.DEFAULTS),
                layout.ownGuarantees(Options.DEFAULTS),
                layout.traits(Options.DEFAULTS));
        return layout.id();
    }

    private static String probe(TreeReader reader) {
        requireAll(reader.extensions(), reader.options(), reader.recognize("a"));
        return reader.id();
    }

    private static String probe(Renderer renderer) {
        requireAll(renderer.extensions(), renderer.options());
        return renderer.id();
    }

    private static String probe(TreeWriter writer) {
        requireAll(writer.extensions());
        return writer.id();
    }

    private static void requireAll(Object... answers) {
        Arrays.stream(answers).forEach(answer -> requireNonNull(answer, "a method returned null"));
    }
}
