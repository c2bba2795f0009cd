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

/** The links and tooltips of a PDF's page: invisible annotations over the nodes' shapes and labels. */
final class PdfAnchors {
    private final Picture picture;
    private final Paper paper;
    private final List<PDAnnotation> annotations = new ArrayList<>();

    PdfAnchors(Picture picture, Paper paper) {
        this.picture = picture;
        this.paper = paper;
    }

    void add(int node, TiltedBox room) {
        String link = picture.link(node);
        String tooltip = picture.tooltip(node);
        if (link == null && tooltip == null) {
            return;
        }
        Box box = room.bounds();
        Rectangle2D area =
                paper.fromPixels().createTransformedShape(Java2D.shape(box)).getBounds2D();
        PDAnnotationLink anchor = new PDAnnotationLink();
        anchor.setRectangle(new PDRectangle(
                (float) area.getX(), (float) area.getY(), (float) area.getWidth(), (float) area.getHeight()));
        PDBorderStyleDictionary border = new PDBorderStyleDictionary();
        border.setWidth(0);
        anchor.setBorderStyle(border);
        anchor.setContents(tooltip);
        if (link != null) {
            PDActionURI action = new PDActionURI();
            action.setURI(link);
            anchor.setAction(action);
        }
        annotations.add(anchor);
    }

    void addTo(PDPage page) {
        if (!annotations.isEmpty()) {
            page.setAnnotations(annotations);
        }
    }
}
