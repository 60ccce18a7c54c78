package io.roadcast.core.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTextTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+a", "-1+2", "-", "@car", "\tcar", "\rcar", "'=1", "''@car"})
    void formulasAndTheirEscapedFormsGetAnApostropheThatComesOffAgain(String text) {
        assertThat(SpreadsheetText.escape(text)).isEqualTo("'" + text);
        assertThat(SpreadsheetText.unescape("'" + text)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "car", "a=b", "-12", "+1.5", "-1e3", "'", "'car", "'-12"})
    void otherTextAndNumbersStayAsTheyAre(String text) {
        assertThat(SpreadsheetText.escape(text)).isEqualTo(text);
        assertThat(SpreadsheetText.unescape(text)).isEqualTo(text);
    }
}
