package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import com.google.common.base.Splitter;
import dev.espalier.model.Drawing;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Picture;
import dev.espalier.picture.look.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a drawing as a self-contained web page. Its viewer can pan, zoom, search, fold or zoom into a cell, and shows the path and data
 * of the node under the pointer. It paints only what is in view, so it suits trees that are too large for SVG.
 */
@AutoService(Renderer.class)
public final class HtmlRenderer implements Renderer {
    /** The viewer's scripts in dependency order: each uses only those before it. */
    private static final List<String> SCRIPTS = List.of(
            "columns.js",
            "extents.js",
            "cells.js",
            "scene.js",
            "camera.js",
            "cull.js",
            "text.js",
            "marks.js",
            "overview-labels.js",
            "cell-view.js",
            "cell-rooms.js",
            "cell-labels.js",
            "cell-painter.js",
            "cell-zoom.js",
            "raster-cache.js",
            "overlay.js",
            "motion.js",
            "pick.js",
            "state.js",
            "stage.js",
            "pointer.js",
            "path.js",
            "search.js",
            "main.js");

    /** Creates the renderer, which has no state. */
    public HtmlRenderer() {}

    @Override
    public String id() {
        return "html";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public List<Option<?>> options() {
        return Style.PAINTING.stream()
                .filter(option -> !option.equals(Style.PAGE) && !option.equals(Style.MIN_FONT))
                .toList();
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        Picture picture = Picture.of(drawing, options, this, notes);
        List<String> page = Splitter.on("@@").splitToList(viewerFile("page.html"));
        MarkupWriter html = new MarkupWriter(out);
        html.raw(page.get(0)).escaped(picture.title()).raw(page.get(1));
        new PackedScene(picture).write(html, options.get(Style.PAGE).width() > 0);
        html.raw(page.get(2));
        for (String script : SCRIPTS) {
            // The sources are ES modules so that they can be linted. Joined into one script, they need no imports.
            html.raw(viewerFile(script).replaceAll("(?m)^import .*\\n|^export ", ""));
        }
        html.raw(page.get(3)).flush();
    }

    private static String viewerFile(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlRenderer.class.getResourceAsStream("viewer/".concat(name)), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
