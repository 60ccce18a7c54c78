package io.roadcast.core.input.osm;

import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.XmlFiles;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap XML as the API, Overpass, JOSM and the command-line tools write it. */
final class XmlReader {

    private static final int MAX_DEPTH = 16;
    private static final int MAX_TEXT_CHARS = 1 << 16;

    private final OsmFile file;
    private final OsmHandler handler;
    private final int linesSkipped;
    private final XMLStreamReader xml;
    private int depth;

    private XmlReader(OsmFile file, OsmHandler handler, Reader text, int linesSkipped) throws XMLStreamException {
        this.file = file;
        this.handler = handler;
        this.linesSkipped = linesSkipped;
        this.xml = XmlFiles.parser(text, MAX_TEXT_CHARS);
    }

    static void read(OsmFile file, BufferedReader text, OsmHandler handler) throws IOException {
        int linesSkipped = XmlFiles.skipBlankLines(text);
        try {
            new XmlReader(file, handler, text, linesSkipped).readDocument();
        } catch (XMLStreamException e) {
            throw XmlFiles.malformed(file.name(), linesSkipped, e);
        }
    }

    private void readDocument() throws XMLStreamException {
        if (!nextChild()) {
            throw fault("the XML has no element, " + OsmFile.EXPECTED);
        }
        requireOsmRoot();
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> readNode();
                case "way" -> readWay();
                case "relation" -> readRelation();
                case "remark", "error" -> readRemark();
                default -> skipElement();
            }
        }
        // A second document, appended to the first, must not go unnoticed.
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void requireOsmRoot() {
        String root = xml.getLocalName();
        if (!root.equals("osm")) {
            String found = switch (root) {
                case "net" -> "this is a SUMO network";
                case "configuration", "sumoConfiguration" -> "this is a SUMO configuration (for traffic.sumo)";
                case "osmChange" -> "this is a list of changes to a map";
                default -> "the root element is <" + shown(root) + "> and not <osm>";
            };
            throw fault(found + ", " + OsmFile.EXPECTED);
        }
    }

    /** A server that gives up half way still closes its answer properly, and says so only here. */
    private void readRemark() throws XMLStreamException {
        int line = line();
        boolean error = xml.getLocalName().equals("error");
        String remark = StringUtils.normalizeSpace(xml.getElementText());
        depth--;
        if (error || remark.toLowerCase(Locale.ROOT).contains("error")) {
            throw file.fault(
                    line, "the download is incomplete, the server says: " + StringUtils.abbreviate(remark, 200));
        }
    }

    private void readNode() throws XMLStreamException {
        long id = wholeNumber("id");
        if (!handler.wantsNode(id)) {
            skipElement();
            return;
        }
        Revision revision = revision();
        long location = revision.deleted() ? Locations.NONE : location();
        Map<String, String> tags = new HashMap<>();
        while (nextChild()) {
            readTag(tags);
            skipElement();
        }
        handler.node(new OsmNode(id, revision, location, tags));
    }

    private void readWay() throws XMLStreamException {
        long id = wholeNumber("id");
        if (!handler.wantsWay(id)) {
            skipElement();
            return;
        }
        Revision revision = revision();
        LongArrayList nodeIds = new LongArrayList();
        LongArrayList locations = new LongArrayList();
        boolean placed = false;
        Map<String, String> tags = new HashMap<>();
        while (nextChild()) {
            if (xml.getLocalName().equals("nd")) {
                requireRoomForNode(id, nodeIds.size());
                long location = location();
                placed |= location != Locations.NONE;
                locations.add(location);
                nodeIds.add(attribute("ref") == null ? idOfPlace(location) : wholeNumber("ref"));
            }
            readTag(tags);
            skipElement();
        }
        handler.way(
                new OsmWay(id, revision, nodeIds.toLongArray(), placed ? locations.toLongArray() : new long[0], tags));
    }

    private void readRelation() throws XMLStreamException {
        if (!handler.wantsRelations()) {
            skipElement();
            return;
        }
        long id = wholeNumber("id");
        Revision revision = revision();
        List<OsmRelation.Member> ways = new ArrayList<>();
        Map<String, String> tags = new HashMap<>();
        long points = 0;
        while (nextChild()) {
            if (xml.getLocalName().equals("member") && "way".equals(attribute("type"))) {
                OsmRelation.Member member = readMember();
                ways.add(member);
                points += member.locations().length;
                if (ways.size() > OsmLimits.RELATION_MEMBERS || points > OsmLimits.BUILDING_POINTS) {
                    throw fault(OsmRelation.tooLarge(id));
                }
            } else {
                readTag(tags);
                skipElement();
            }
        }
        handler.relation(new OsmRelation(id, revision, ways, tags));
    }

    private OsmRelation.Member readMember() throws XMLStreamException {
        long id = wholeNumber("ref");
        String role = StringUtils.defaultString(attribute("role"));
        LongArrayList locations = new LongArrayList();
        while (nextChild()) {
            if (xml.getLocalName().equals("nd")) {
                requireRoomForNode(id, locations.size());
                locations.add(location());
            }
            skipElement();
        }
        return new OsmRelation.Member(id, role, locations.toLongArray());
    }

    private void requireRoomForNode(long wayId, int nodesSoFar) {
        if (nodesSoFar == OsmLimits.WAY_NODES) {
            throw fault("way " + wayId + " has more than the limit of " + OsmLimits.WAY_NODES + " nodes");
        }
    }

    /** Overpass can give geometry without node ids. Ways then meet where they share a place, far below real ids. */
    private static long idOfPlace(long location) {
        return location == Locations.NONE ? Long.MIN_VALUE : Long.MIN_VALUE + location + (900_000_001L << 32);
    }

    private void readTag(Map<String, String> tags) {
        if (!xml.getLocalName().equals("tag")) {
            return;
        }
        String key = attribute("k");
        String value = attribute("v");
        if (key == null || value == null) {
            throw fault("a <tag> needs both k and v");
        }
        if (tags.size() == OsmLimits.OBJECT_TAGS) {
            throw fault("an object has more than the limit of " + OsmLimits.OBJECT_TAGS + " tags");
        }
        tags.put(key, value);
    }

    private Revision revision() {
        String action = attribute("action");
        return new Revision(
                attribute("version") == null ? 0 : Math.max(0, wholeNumber("version")),
                "modify".equalsIgnoreCase(action),
                "delete".equalsIgnoreCase(action) || "false".equalsIgnoreCase(attribute("visible")));
    }

    private long location() {
        if (attribute("lat") == null && attribute("lon") == null) {
            return Locations.NONE;
        }
        return Locations.ofNanodegrees(nanodegrees("lat", 90), nanodegrees("lon", 180));
    }

    private long nanodegrees(String name, int boundDeg) {
        String value = attribute(name);
        double degrees;
        try {
            degrees = value == null ? Double.NaN : Double.parseDouble(value.replace(',', '.'));
        } catch (NumberFormatException e) {
            degrees = Double.NaN;
        }
        if (Double.isNaN(degrees) || Math.abs(degrees) > boundDeg) {
            throw badAttribute(name, "degrees from -" + boundDeg + " to " + boundDeg);
        }
        return Math.round(degrees * 1e9);
    }

    private long wholeNumber(String name) {
        try {
            return Long.parseLong(StringUtils.defaultString(attribute(name)));
        } catch (NumberFormatException e) {
            throw badAttribute(name, "a whole number");
        }
    }

    private @Nullable String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? null : value.strip();
    }

    /** Moves to the next child of the current element, or else to that element's end. */
    private boolean nextChild() throws XMLStreamException {
        int event = xml.next();
        while (event != START_ELEMENT && event != END_ELEMENT && event != END_DOCUMENT) {
            event = xml.next();
        }
        depth += event == START_ELEMENT ? 1 : -1;
        if (depth > MAX_DEPTH) {
            throw fault("elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        return event == START_ELEMENT;
    }

    private void skipElement() throws XMLStreamException {
        while (nextChild()) {
            skipElement();
        }
    }

    private BadInputException badAttribute(String name, String expected) {
        String value = attribute(name);
        String found = value == null ? "no " + name : name + "=\"" + shown(value) + "\"";
        return fault("<" + xml.getLocalName() + "> has " + found + ", expected " + expected);
    }

    private static String shown(String value) {
        return StringUtils.abbreviate(StringUtils.normalizeSpace(value), 40);
    }

    private BadInputException fault(String cause) {
        return file.fault(line(), cause);
    }

    private int line() {
        return xml.getLocation().getLineNumber() + linesSkipped;
    }
}
