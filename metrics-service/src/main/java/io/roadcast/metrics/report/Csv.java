package io.roadcast.metrics.report;

import java.math.BigDecimal;
import org.apache.commons.csv.CSVFormat;

/** The one dialect of all result tables, the same in every locale. */
public final class Csv {

    public static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private Csv() {}

    /** Exact, with no exponent and no trailing zeros. */
    static String seconds(long timeUs) {
        return BigDecimal.valueOf(timeUs, 6).stripTrailingZeros().toPlainString();
    }

    /** It reads back as the same double. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
