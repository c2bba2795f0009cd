package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.picture.Picture;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;

/** Collects a PDF page's links and tooltips, as invisible annotations over the nodes' shapes and labels. */
final class PdfLinks {
    private final Picture picture;
    private final PageGeometry paper;
    private final List<PDAnnotation> annotations = new ArrayList<>();

    PdfLinks(Picture picture, PageGeometry paper) {
        this.picture = picture;
        this.paper = paper;
    }

    void addInCell(int node) {
        if (picture.traits().hasCells()) {
            picture.cellAt(node).rooms().stream().findFirst().ifPresent(room -> add(node, room.box()));
        } else {
            add(node, TiltedBox.of(picture.boxAt(node)));
        }
    }

    void add(int node, TiltedBox region) {
        String link = picture.link(node);
        String tooltip = picture.tooltip(node);
        if (link == null && tooltip == null) {
            return;
        }
        Box box = region.bounds();
        Rectangle2D area =
                paper.fromPixels().createTransformedShape(Java2D.shape(box)).getBounds2D();
        PDAnnotationLink annotation = new PDAnnotationLink();
        annotation.setRectangle(new PDRectangle(
                (float) area.getX(), (float) area.getY(), (float) area.getWidth(), (float) area.getHeight()));
        PDBorderStyleDictionary border = new PDBorderStyleDictionary();
        border.setWidth(0);
        annotation.setBorderStyle(border);
        annotation.setContents(tooltip);
        if (link != null) {
            PDActionURI action = new PDActionURI();
            action.setURI(link);
            annotation.setAction(action);
        }
        annotations.add(annotation);
    }

    void addTo(PDPage page) {
        if (!annotations.isEmpty()) {
            page.setAnnotations(annotations);
        }
    }
}
