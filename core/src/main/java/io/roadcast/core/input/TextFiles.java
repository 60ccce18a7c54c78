package io.roadcast.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.roadcast.core.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;

/** Opens a user's text file, whatever it is encoded in. This is the one place where text is decoded. */
public final class TextFiles {

    /** Part of the warning that a file's encoding was guessed. */
    public static final String NOT_UTF_8 = "not UTF-8, so read as Windows-1252";

    private static final int HEAD_BYTES = 4096;
    private static final int BUFFER_CHARS = 1 << 16;

    /** UTF-32LE comes first, because its mark starts with that of UTF-16LE. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private record BinaryFormat(String signature, String description) {}

    private static final List<BinaryFormat> BINARY_FORMATS = List.of(
            new BinaryFormat("PK\003\004", "a spreadsheet or a zip archive; save it as text (CSV), or unpack it"),
            new BinaryFormat("\320\317\021\340", "an Excel or Word document; save it as text (CSV)"),
            new BinaryFormat("\3757zXZ", "an xz archive; unpack it, or use gzip or bzip2"),
            new BinaryFormat("(\265/\375", "a Zstandard archive; unpack it, or use gzip or bzip2"),
            new BinaryFormat("%PDF-", "a PDF document"));

    private TextFiles() {}

    /**
     * Opens a file, compressed or not, as text without its byte-order mark. Bytes that are not UTF-8 are read as
     * Windows-1252, with one warning. Opening or reading throws {@link BadInputException} if the file is not text or
     * holds more than {@code maxBytes}.
     */
    public static BufferedReader open(Path file, long maxBytes, Consumer<String> warnings) throws IOException {
        return open(file, maxBytes, warnings, InputFiles.CutShort.REFUSED);
    }

    /** The same, for a reader that can use the start of a compressed file that is cut short. */
    public static BufferedReader open(Path file, long maxBytes, Consumer<String> warnings, InputFiles.CutShort cutShort)
            throws IOException {
        InputStream bytes = InputFiles.open(file, maxBytes, cutShort);
        try {
            Charset charset = detectCharset(file, bytes);
            return new BufferedReader(new DecodingReader(file, bytes, charset, warnings), BUFFER_CHARS);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Leaves the stream at the first byte of text. */
    private static Charset detectCharset(Path file, InputStream bytes) throws IOException {
        bytes.mark(HEAD_BYTES);
        String head = new String(bytes.readNBytes(HEAD_BYTES), ISO_8859_1);
        bytes.reset();
        for (ByteOrderMark mark : MARKS) {
            if (head.startsWith(new String(mark.getBytes(), ISO_8859_1))) {
                bytes.skipNBytes(mark.length());
                return Charset.forName(mark.getCharsetName());
            }
        }
        for (BinaryFormat format : BINARY_FORMATS) {
            if (head.startsWith(format.signature())) {
                throw new BadInputException(file + ": expected text, but this is " + format.description());
            }
        }
        if (isUtf16(head, 1)) {
            return UTF_16LE;
        }
        return isUtf16(head, 0) ? UTF_16BE : UTF_8;
    }

    /** Digits, punctuation and Latin letters have a high byte of zero, and they fill most of any file we read. */
    private static boolean isUtf16(String head, int highByte) {
        int units = head.length() / 2;
        int latin = 0;
        for (int at = 0; at < 2 * units; at += 2) {
            char low = head.charAt(at + 1 - highByte);
            if (head.charAt(at + highByte) == 0 && (low >= ' ' || Character.isWhitespace(low))) {
                latin++;
            }
        }
        return 3 * latin > units;
    }
}
