package io.roadcast.metrics.chart;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG as a strict XML parser reads it. */
public record Drawing(Document document) {

    public static Drawing of(String svg) {
        try {
            return new Drawing(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg))));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not well-formed: " + svg, e);
        }
    }

    public List<String> texts() {
        return all("text").map(Element::getTextContent).toList();
    }

    Element text(String content) {
        return all("text")
                .filter(text -> text.getTextContent().equals(content))
                .findFirst()
                .orElseThrow();
    }

    /** The outlines of the paths that have this attribute. */
    List<String> paths(String attribute, String value) {
        return all("path")
                .filter(path -> path.getAttribute(attribute).equals(value))
                .map(path -> path.getAttribute("d"))
                .toList();
    }

    private Stream<Element> all(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }
}
