package io.roadcast.core.input.osm;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an XML file. Editors change a file's encoding and leave its declaration as it is, so the bytes
 * count for more than the declaration, and bytes that are not UTF-8 are read as Windows-1252.
 */
final class XmlText extends Reader {

    private static final int BUFFER_SIZE = 1 << 16;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']\\s*([A-Za-z][\\w.-]*)");

    private final OsmFile file;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).limit(0);
    private boolean ended;
    private boolean encodingGuessed;
    private int linesSkipped;

    private XmlText(OsmFile file, InputStream in, Charset charset) {
        this.file = file;
        this.in = in;
        this.decoder = charset.newDecoder();
    }

    /** Decodes a stream that starts with the bytes in {@code head}. */
    static XmlText decode(OsmFile file, InputStream in, byte[] head) {
        return new XmlText(file, in, charsetOf(file, new String(head, StandardCharsets.ISO_8859_1)));
    }

    private static Charset charsetOf(OsmFile file, String head) {
        if (head.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*|.*ascii")) {
            return StandardCharsets.UTF_8;
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw file.fault(1, "unknown encoding '" + declared.group(1) + "'; save the file as UTF-8");
        }
        return Charset.forName(declared.group(1));
    }

    /** Skips the byte-order mark and blank space, which XML forbids before its declaration, and shows what follows. */
    String skipToContent() throws IOException {
        while (fill()) {
            char next = chars.get(chars.position());
            if (next != '\uFEFF' && !Character.isWhitespace(next)) {
                return chars.subSequence(0, Math.min(chars.remaining(), 1024)).toString();
            }
            if (chars.get() == '\n') {
                linesSkipped++;
            }
        }
        return "";
    }

    int linesSkipped() {
        return linesSkipped;
    }

    boolean encodingGuessed() {
        return encodingGuessed;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean fill() throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return false;
            }
            bytes.compact();
            bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
            ended = bytes.hasRemaining();
            bytes.flip();
            chars.clear();
            decodeBytes();
            chars.flip();
        }
        return true;
    }

    private void decodeBytes() {
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw file.fault("the text is not valid " + decoder.charset() + ", it may be damaged or cut short");
            }
            encodingGuessed = true;
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
            result = decoder.decode(bytes, chars, ended);
        }
    }
}
