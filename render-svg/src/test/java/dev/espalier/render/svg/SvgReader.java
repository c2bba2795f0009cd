package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Stroke;
import dev.espalier.picture.readback.Writing;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads an SVG as a viewer would, with inherited attributes and their defaults. */
final class SvgReader {
    private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\(([^)]*)\\)");

    private final List<Mark> marks = new ArrayList<>();
    private final AffineTransform toPage;

    private SvgReader(AffineTransform toPage) {
        this.toPage = toPage;
    }

    static Sheet read(Output output) {
        List<Element> elements = elements(output);
        Element svg = elements.get(0);
        double[] view = SvgPaths.numbers(svg.getAttribute("viewBox"));
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(view).as("a unit is a pixel").endsWith(number(svg, "width"), number(svg, "height"));
        SvgReader reader = new SvgReader(AffineTransform.getTranslateInstance(-view[0], -view[1]));
        elements.forEach(reader::add);
        return new Sheet(view[2], view[3], reader.marks);
    }

    /** Returns every element, in the document's order. */
    static List<Element> elements(Output output) {
        try {
            NodeList all = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(output.bytes()))
                    .getElementsByTagName("*");
            return IntStream.range(0, all.getLength())
                    .mapToObj(i -> (Element) all.item(i))
                    .toList();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("the SVG is not XML", e);
        }
    }

    private void add(Element element) {
        switch (element.getTagName()) {
            case "svg", "title", "g", "a", "tspan" -> {}
            case "path" -> SvgPaths.read(element.getAttribute("d")).forEach(path -> addFigure(element, path));
            case "polygon" -> {
                String corners = element.getAttribute("points").replaceAll("(\\S+ \\S+) ", "$1L");
                addFigure(element, SvgPaths.read("M" + corners + "Z").get(0));
            }
            case "circle" -> addEllipse(element, number(element, "r"), number(element, "r"));
            case "ellipse" -> addEllipse(element, number(element, "rx"), number(element, "ry"));
            case "rect" -> {
                double corner = 2 * number(element, "rx");
                RoundRectangle2D box = new RoundRectangle2D.Double(0, 0, 0, 0, corner, corner);
                box.setFrame(
                        number(element, "x"),
                        number(element, "y"),
                        number(element, "width"),
                        number(element, "height"));
                addFigure(element, box);
            }
            case "text" -> {
                List<Element> lines = children(element).stream()
                        .filter(child -> child instanceof Element span && span.hasAttribute("y"))
                        .map(Element.class::cast)
                        .toList();
                (lines.isEmpty() ? List.of(element) : lines).forEach(this::addLine);
            }
            default -> throw new AssertionError("unknown element " + element.getTagName());
        }
    }

    private void addEllipse(Element element, double across, double down) {
        addFigure(
                element,
                new Ellipse2D.Double(
                        number(element, "cx") - across, number(element, "cy") - down, 2 * across, 2 * down));
    }

    private void addFigure(Element element, Shape shape) {
        marks.add(new Figure(frame(element).createTransformedShape(shape), fill(element), pen(element)));
    }

    private void addLine(Element element) {
        AffineTransform frame = frame(element);
        Point2D anchor = frame.transform(new Point2D.Double(number(element, "x"), number(element, "y")), null);
        boolean rightToLeft = inherited(element, "direction", "ltr").equals("rtl");
        double read = List.of("start", "middle", "end").indexOf(inherited(element, "text-anchor", "start")) / 2.0;
        List<Span> spans = children(element).stream()
                .map(child -> Writing.span(
                        child.getTextContent(),
                        inherited(child, "font-weight", "").equals("bold"),
                        inherited(child, "font-style", "").equals("italic")))
                .toList();
        for (Writing line : Writing.anchored(
                new TextLine(spans, rightToLeft),
                new Point(anchor.getX(), anchor.getY()),
                rightToLeft ? 1 - read : read,
                Math.atan2(frame.getShearY(), frame.getScaleX()),
                Double.parseDouble(inherited(element, "font-size", "16")),
                fill(element))) {
            marks.add(line);
            if (pen(element) != Stroke.NONE) {
                boolean behind = inherited(element, "paint-order", "fill").startsWith("stroke");
                marks.add(
                        marks.size() - (behind ? 1 : 0),
                        new Figure(line.room().outline(), Mark.NO_COLOR, pen(element)));
            }
        }
    }

    private static List<Node> children(Element element) {
        NodeList all = element.getChildNodes();
        return IntStream.range(0, all.getLength()).mapToObj(all::item).toList();
    }

    private AffineTransform frame(Element element) {
        AffineTransform frame = new AffineTransform(toPage);
        for (Matcher step = TRANSFORM.matcher(inherited(element, "transform", "")); step.find(); ) {
            double[] values = SvgPaths.numbers(step.group(2));
            switch (step.group(1) + values.length) {
                case "translate2" -> frame.translate(values[0], values[1]);
                case "rotate1" -> frame.rotate(Math.toRadians(values[0]));
                default -> throw new AssertionError("unknown transform " + step.group());
            }
        }
        return frame;
    }

    private static int fill(Element element) {
        return color(inherited(element, "fill", "#000000"));
    }

    private static Stroke pen(Element element) {
        int color = color(inherited(element, "stroke", "none"));
        if (color == Mark.NO_COLOR) {
            return Stroke.NONE;
        }
        return new Stroke(
                color,
                Double.parseDouble(inherited(element, "stroke-width", "1")),
                Arrays.stream(SvgPaths.numbers(inherited(element, "stroke-dasharray", "")))
                        .boxed()
                        .toList(),
                inherited(element, "stroke-linecap", "butt").equals("round")
                        && inherited(element, "stroke-linejoin", "miter").equals("round"));
    }

    private static int color(String css) {
        return css.equals("none") ? Mark.NO_COLOR : Integer.decode(css);
    }

    private static double number(Element element, String name) {
        return element.hasAttribute(name) ? Double.parseDouble(element.getAttribute(name)) : 0;
    }

    private static String inherited(Node start, String name, String initial) {
        for (Node node = start; node != null; node = node.getParentNode()) {
            if (node instanceof Element above && above.hasAttribute(name)) {
                return above.getAttribute(name);
            }
        }
        return initial;
    }
}
