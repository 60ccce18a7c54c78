package io.roadcast.core.input.osm;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the start of a file says about it as XML. A head is the file's first bytes, one to a character. */
final class XmlText {

    /** Zero bytes and byte-order marks: without them, ASCII reads the same in every Unicode encoding. */
    private static final Pattern ENCODING_BYTES = Pattern.compile("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]");

    private XmlText() {}

    /** Names what people download in place of a map, since an XML parser's complaint about it does not help. */
    static void requireXml(OsmFile file, String head) {
        String start = ENCODING_BYTES.matcher(head).replaceAll("").strip().toLowerCase(Locale.ROOT);
        if (start.isEmpty()) {
            throw file.fault("the file is empty, " + OsmFile.EXPECTED);
        }
        if (start.startsWith("{") || start.startsWith("[")) {
            throw file.fault("this is JSON, " + OsmFile.EXPECTED + "; ask Overpass for [out:xml]");
        }
        if (start.startsWith("pk\3\4")) {
            throw file.fault("this is a zip archive, " + OsmFile.EXPECTED + "; unpack it first");
        }
        if (!start.startsWith("<")) {
            throw file.fault("this is not a map, " + OsmFile.EXPECTED);
        }
        if (!start.contains("<osm") && (start.contains("<html") || start.contains("<!doctype html"))) {
            throw file.fault("this is a web page, perhaps the error page of a failed download; " + OsmFile.EXPECTED);
        }
    }
}
