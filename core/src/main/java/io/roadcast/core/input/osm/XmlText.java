package io.roadcast.core.input.osm;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the start of a file says about it as XML. A head is the file's first bytes, one to a character. */
final class XmlText {

    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']\\s*([A-Za-z][\\w.-]*)");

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

    /**
     * The code page that the file declares. Editors switch between Unicode encodings and leave the declaration as it
     * is, so for those the bytes decide.
     */
    static Optional<Charset> declaredCodePage(OsmFile file, String head) {
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*|.*ascii")) {
            return Optional.empty();
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw file.fault(1, "unknown encoding '" + declared.group(1) + "'; save the file as UTF-8");
        }
        return Optional.of(Charset.forName(declared.group(1)));
    }

    /** Skips the blank space that XML forbids before its declaration, and returns how many lines that was. */
    static int skipBlankLines(BufferedReader text) throws IOException {
        int lines = 0;
        text.mark(1);
        for (int next = text.read(); next >= 0 && Character.isWhitespace(next); next = text.read()) {
            lines += next == '\n' ? 1 : 0;
            text.mark(1);
        }
        text.reset();
        return lines;
    }
}
