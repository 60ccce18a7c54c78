package io.roadcast.core.input.sumo;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns one XML file into elements. It holds one element below the root at a time. */
final class ElementReader {

    private final SumoFiles files;
    private final Path file;
    private final String name;
    private final XMLStreamReader xml;
    private final int linesSkipped;
    private Room room = new Room();

    /** What the element that is being held has used so far, in this file and those that it includes. */
    private static final class Room {
        int holding;
        int elements;
        long firstChar;
    }

    ElementReader(SumoFiles files, Path file, XMLStreamReader xml, int linesSkipped) {
        this.files = files;
        this.file = file;
        this.name = files.nameOf(file);
        this.xml = xml;
        this.linesSkipped = linesSkipped;
    }

    void readDocument(Consumer<Element> root, Consumer<Element> elements) throws XMLStreamException {
        Element top = root();
        root.accept(top);
        readContent(top, 1, elements);
        readToEnd();
    }

    /** The root of an included file is a mere wrapper, unless it has an id. */
    private void readIncluded(Room outer, int depth, Consumer<Element> elements) throws XMLStreamException {
        room = outer;
        Element top = root();
        if (top.unaskedAttributes().contains("id")) {
            elements.accept(filled(top, depth));
        } else {
            readContent(top, depth, elements);
        }
        readToEnd();
    }

    private Element root() throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        return element();
    }

    /** A second document, appended to the first, must not go unnoticed. */
    private void readToEnd() throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void readContent(Element parent, int depth, Consumer<Element> children) throws XMLStreamException {
        if (depth > Limits.DEPTH) {
            throw parent.place()
                    .fault("elements and includes are nested deeper than the limit of " + Limits.DEPTH
                            + "; does a file include itself?");
        }
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters() && !xml.isWhiteSpace()) {
                parent.offerContent(xml.getText());
            } else if (xml.isStartElement()) {
                Element child = filled(element(), depth + 1);
                if (child.kind().equals("include")) {
                    Path included = files.require(file, child.place(), child.text("href"));
                    files.read(included, reader -> reader.readIncluded(room, depth + 1, children));
                } else {
                    children.accept(child);
                }
            }
        }
    }

    private Element filled(Element element, int depth) throws XMLStreamException {
        if (room.holding++ == 0) {
            room.elements = 0;
            room.firstChar = files.charsRead();
        }
        if (++room.elements > Limits.NESTED_ELEMENTS || files.charsRead() - room.firstChar > Limits.NESTED_CHARS) {
            throw element.place()
                    .fault("one element holds more than the limit of " + Limits.NESTED_ELEMENTS + " others or "
                            + Limits.NESTED_CHARS / 1_000_000 + " MB");
        }
        readContent(element, depth, element.children()::add);
        room.holding--;
        return element;
    }

    private Element element() {
        Place place = new Place(name, xml.getLocation().getLineNumber() + linesSkipped);
        files.countElement(place);
        String[] names = new String[xml.getAttributeCount()];
        String[] values = new String[names.length];
        Arrays.setAll(names, xml::getAttributeLocalName);
        Arrays.setAll(values, xml::getAttributeValue);
        return new Element(xml.getLocalName(), place, names, values);
    }
}
