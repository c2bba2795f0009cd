package dev.espalier.app.plugins;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.espalier.app.cli.Failure;
import dev.espalier.app.cli.Terminal;
import dev.espalier.model.text.Names;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;

/**
 * The jars in the plugin folders. They share one class loader, so a plugin's libraries can lie beside it.
 *
 * <p>Providers are looked up jar by jar, not by {@link ServiceLoader}: on a class path that misses a jar that has only
 * {@code provides}, and in a module layer one whose file name is no legal module name.
 */
final class Plugins {
    private final List<PluginJar> jars = new ArrayList<>();
    private final IdentityHashMap<Object, Path> origins = new IdentityHashMap<>();
    private final Terminal terminal;
    private final ClassLoader loader;

    Plugins(List<Path> folders, Terminal terminal) {
        this.terminal = terminal;
        List<URL> urls = new ArrayList<>();
        for (Path file : jarsIn(folders)) {
            try {
                jars.add(PluginJar.read(file));
                urls.add(file.toUri().toURL());
            } catch (IOException | RuntimeException corrupt) {
                terminal.warn("skipped " + file + ", which is no readable jar (" + corrupt.getMessage()
                        + "); replace or remove it");
            }
        }
        ClassLoader own = Plugins.class.getClassLoader();
        loader = urls.isEmpty() ? own : new URLClassLoader(urls.toArray(new URL[0]), own);
    }

    private static Set<Path> jarsIn(List<Path> folders) {
        Set<Path> files = new LinkedHashSet<>();
        for (Path folder : folders) {
            File[] entries = folder.toFile().listFiles();
            if (entries == null) {
                throw new Failure("cannot list " + folder + "; give --plugins a folder with jars in it");
            }
            Arrays.sort(entries);
            for (File entry : entries) {
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    files.add(entry.toPath().toAbsolutePath().normalize());
                }
            }
        }
        return files;
    }

    /**
     * Adds the plugins' providers of a service to those already found. One that fails or repeats an id is skipped.
     *
     * @param probe calls what the command relies on, and returns the id
     */
    <S> void addTo(List<S> found, Class<S> service, Function<S, String> probe) {
        for (PluginJar jar : jars) {
            for (String name : jar.providers().getOrDefault(service.getName(), Set.of())) {
                try {
                    S provider = service.cast(instantiate(Class.forName(name, true, loader)));
                    String id = requireNonNull(probe.apply(provider), "its id is null");
                    Optional<S> sameId = found.stream()
                            .filter(other -> probe.apply(other).equalsIgnoreCase(id))
                            .findFirst();
                    if (sameId.isPresent()) {
                        terminal.warn("skipped " + name + " of " + jar.file() + ": the id " + Names.quote(id)
                                + " is taken by "
                                + originOf(sameId.get()).map(Path::toString).orElse("Espalier itself")
                                + "; remove one, or change the id");
                    } else {
                        found.add(provider);
                        origins.put(provider, jar.file());
                    }
                } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError fault) {
                    terminal.warn("skipped " + name + " of " + jar.file() + ": " + Throwables.getRootCause(fault)
                            + "; mend or remove the plugin");
                }
            }
        }
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())) {
                return method.invoke(null);
            }
        }
        return type.getConstructor().newInstance();
    }

    boolean isEmpty() {
        return jars.isEmpty();
    }

    Optional<Path> originOf(Object provider) {
        return Optional.ofNullable(origins.get(provider));
    }

    /** Returns the jar whose code was running when something was thrown. */
    Optional<Path> jarThatThrew(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .flatMap(frame -> jars.stream().filter(jar -> jar.classes().contains(frame.getClassName())))
                .map(PluginJar::file)
                .findFirst();
    }
}
