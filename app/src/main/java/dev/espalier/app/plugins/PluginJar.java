package dev.espalier.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * What a jar says it provides, in its module declaration or its service files.
 *
 * @param file the jar
 * @param providers class names by service name
 * @param classes the names of all its classes
 */
record PluginJar(Path file, Map<String, Set<String>> providers, Set<String> classes) {
    private static final String SERVICES = "META-INF/services/";

    static PluginJar read(Path file) throws IOException {
        Map<String, Set<String>> providers = new HashMap<>();
        Set<String> classes = new HashSet<>();
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.endsWith("module-info.class")) {
                    ModuleDescriptor.read(jar.getInputStream(entry))
                            .provides()
                            .forEach(provides -> providers
                                    .computeIfAbsent(provides.service(), any -> new TreeSet<>())
                                    .addAll(provides.providers()));
                } else if (name.endsWith(".class")) {
                    classes.add(
                            name.substring(0, name.length() - ".class".length()).replace('/', '.'));
                } else if (name.startsWith(SERVICES) && !entry.isDirectory()) {
                    new String(jar.getInputStream(entry).readAllBytes(), UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(providers.computeIfAbsent(
                                    name.substring(SERVICES.length()), any -> new TreeSet<>())::add);
                }
            }
        }
        return new PluginJar(file, providers, classes);
    }
}
