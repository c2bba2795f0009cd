package dev.espalier.app;

import com.google.common.base.Suppliers;
import dev.espalier.model.Layout;
import dev.espalier.model.Names;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;

/** The installed layouts, readers and renderers, each in the order of their ids. */
final class Services {
    private final Supplier<List<Layout>> layouts = Suppliers.memoize(() -> load(Layout.class, Layout::id));
    private final Supplier<List<TreeReader>> readers = Suppliers.memoize(() -> load(TreeReader.class, TreeReader::id));
    private final Supplier<List<Renderer>> renderers = Suppliers.memoize(() -> load(Renderer.class, Renderer::id));

    List<Layout> layouts() {
        return layouts.get();
    }

    List<Renderer> renderers() {
        return renderers.get();
    }

    TreeLoader loader() {
        return new TreeLoader(readers.get());
    }

    Layout layout(String id) {
        return named("layout", id, layouts(), Layout::id);
    }

    Renderer renderer(String id) {
        return named("output format", id, renderers(), Renderer::id);
    }

    static <S> S named(String kind, String id, List<S> known, Function<S, String> idOf) {
        for (S service : known) {
            if (idOf.apply(service).equalsIgnoreCase(id)) {
                return service;
            }
        }
        throw new Failure("unknown " + kind + " " + Names.quote(id) + "; "
                + Names.suggest(id, known.stream().map(idOf).toList()));
    }

    private static <S> List<S> load(Class<S> service, Function<S, String> idOf) {
        List<S> found = new ArrayList<>();
        ServiceLoader.load(service).forEach(found::add);
        found.sort(Comparator.comparing(idOf));
        return found;
    }
}
