package io.roadcast.api;

import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out the ways in which people type the same thing. */
final class Spelling {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Spelling() {}

    /** Single plain spaces, none at the ends, lower case, and ASCII for the minus and micro signs. */
    static String tidy(String text) {
        return SPACES.matcher(text)
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u');
    }

    /** A word with nothing left that people vary. */
    static String fold(String word) {
        return tidy(word).replace(" ", "").replace("-", "").replace("_", "");
    }

    static String mismatch(String expected, String found) {
        return "expected " + expected + ", found \"" + found + '"';
    }
}
