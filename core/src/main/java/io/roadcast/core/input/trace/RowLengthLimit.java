package io.roadcast.core.input.trace;

import java.io.IOException;
import java.io.Reader;

/** Stops an endless line, or a quote that is never closed, from taking the whole file into memory as one cell. */
final class RowLengthLimit extends Reader {

    private static final int MAX_CHARS = 1_000_000;

    /** The readers above this one read ahead by less than this. */
    private static final int READ_AHEAD_CHARS = 1 << 15;

    private final Reader source;
    private final Problems problems;
    private int line;
    private long charsInRow;

    RowLengthLimit(Reader source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (line != problems.line()) {
            line = problems.line();
            charsInRow = 0;
        }
        int count = source.read(target, offset, length);
        charsInRow += Math.max(0, count);
        if (charsInRow > MAX_CHARS + READ_AHEAD_CHARS) {
            throw problems.here(
                    "this row is longer than the limit of " + MAX_CHARS + " characters; is a closing quote missing?");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
