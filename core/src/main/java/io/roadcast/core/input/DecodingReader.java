package io.roadcast.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Decodes in one pass, and never puts a replacement character for what it cannot read. A byte that is not UTF-8 is
 * taken as Windows-1252 where it stands, so a file joined from both encodings reads right too.
 */
final class DecodingReader extends Reader {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char UNDEFINED = 0xFFFD;
    private static final int BUFFER_SIZE = 1 << 16;

    private final Path file;
    private final InputStream source;
    private final CharsetDecoder decoder;
    private final Consumer<String> warnings;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private boolean sourceEnded;
    private boolean warned;
    private long line = 1;
    private char previous;

    DecodingReader(Path file, InputStream source, Charset charset, Consumer<String> warnings) {
        this.file = file;
        this.source = source;
        this.decoder = charset.newDecoder();
        this.warnings = warnings;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (sourceEnded && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void decodeMore() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, sourceEnded);
        inspectDecoded();
        if (result.isError() && chars.hasRemaining()) {
            chars.put(legacyCharacter(bytes.get()));
        } else if (result.isUnderflow() && !sourceEnded) {
            bytes.compact();
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            sourceEnded = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        }
        chars.flip();
    }

    private void inspectDecoded() {
        char[] decoded = chars.array();
        for (int at = 0; at < chars.position(); at++) {
            char next = decoded[at];
            if (next == '\r' || (next == '\n' && previous != '\r')) {
                line++;
            } else if (next < ' ' && !Character.isWhitespace(next)) {
                throw new BadInputException(place() + "expected text, but found binary data; save the file as UTF-8");
            }
            previous = next;
        }
    }

    private char legacyCharacter(byte odd) {
        char character = new String(new byte[] {odd}, WINDOWS_1252).charAt(0);
        if (!decoder.charset().equals(UTF_8) || character == UNDEFINED) {
            throw new BadInputException(place() + "not valid " + decoder.charset()
                    + " text; the file is binary, damaged or in another" + " encoding, so save it as UTF-8");
        }
        if (!warned) {
            warned = true;
            warnings.accept(place() + TextFiles.NOT_UTF_8 + " (first '" + character
                    + "'); if names look wrong, save the file as UTF-8");
        }
        previous = character;
        return character;
    }

    private String place() {
        return file + ", line " + line + ": ";
    }
}
