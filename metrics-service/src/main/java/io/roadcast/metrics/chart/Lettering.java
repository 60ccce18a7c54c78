package io.roadcast.metrics.chart;

import java.util.ArrayList;
import java.util.List;

/** Estimates the room that text takes in Helvetica, a little generously. */
final class Lettering {

    static final int SIZE_PX = 13;
    static final int LINE_PX = 15;

    /** From the middle of a line to its baseline. */
    static final double DROP_PX = 4.5;

    private Lettering() {}

    static double widthPx(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return ems * SIZE_PX;
    }

    static double widestPx(List<String> texts) {
        return texts.stream().mapToDouble(Lettering::widthPx).max().orElse(0);
    }

    /** Cuts out the middle, because names that are alike differ at either end. */
    static String shortened(String text, double roomPx) {
        String shown = text;
        int letters = text.codePointCount(0, text.length());
        for (int half = Math.min(60, letters / 2); half > 0 && widthPx(shown) > roomPx; half--) {
            shown = text.substring(0, text.offsetByCodePoints(0, half)) + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), 1 - half));
        }
        return shown;
    }

    /** Breaks after spaces and hyphens. A longer word gets a line of its own. */
    static List<String> wrapped(String text, double roomPx) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("(?<=[ -])", -1)) {
            if (!line.isEmpty() && widthPx((line + word).strip()) > roomPx) {
                lines.add(line.strip());
                line = "";
            }
            line = line.concat(word);
        }
        lines.add(line.strip());
        return lines;
    }

    private static double ems(char letter) {
        if (" .,:;'!|/()[]-fijlrtI".indexOf(letter) >= 0) {
            return 0.31;
        }
        if ("mwMW%@…".indexOf(letter) >= 0) {
            return 0.9;
        }
        return letter >= 0x2E80 ? 1 : Character.isUpperCase(letter) ? 0.73 : 0.57;
    }
}
