package io.roadcast.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true",
        "UTF-16BE,false", "UTF-16BE,true", "UTF-32LE,true", "UTF-32BE,true"
    })
    void unicodeReadsTheSameAcrossBufferEdges(String charset, boolean marked) throws IOException {
        String text = "name: café € 車 🚗\r\n".repeat(20_000);
        assertThat(read(((marked ? "\uFEFF" : "") + text).getBytes(charset))).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }

    @Test
    void windows1252IsFoundEvenInTheLastLine() throws IOException {
        String text = "plain\r\n".repeat(100_000) + "€ café";
        assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
        assertThat(warnings).singleElement().asString().contains("line 100001", "Windows-1252");
    }

    @Test
    void aFileJoinedFromBothEncodingsHasOneSpelling() throws IOException {
        assertThat(read("caf\303\251 caf\351 ok".getBytes(ISO_8859_1))).isEqualTo("café café ok");
    }

    @Test
    void anEmptyFileIsEmptyText() throws IOException {
        assertThat(read(new byte[0])).isEmpty();
    }

    @Test
    void aSpreadsheetIsRefusedAsOne() {
        assertRefused("PK\003\004xl/workbook".getBytes(ISO_8859_1), "spreadsheet");
    }

    @Test
    void binaryDataIsRefusedWithItsLine() {
        assertRefused("one line of text\nand \0".getBytes(UTF_8), "line 2: expected text, but found binary data");
    }

    @Test
    void utf16CutInsideACharacterIsRefused() {
        assertRefused(Arrays.copyOf("text".getBytes(UTF_16), 9), "not valid UTF-16BE");
    }

    @Test
    void textBeyondTheLimitIsRefused() {
        assertRefused("a".repeat(2_000_001).getBytes(UTF_8), "limit of 2 MB");
    }

    private void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private String read(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("text"), content);
        try (BufferedReader reader = TextFiles.open(file, 2_000_000, warnings::add)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }
}
