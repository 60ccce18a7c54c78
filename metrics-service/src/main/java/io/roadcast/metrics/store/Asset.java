package io.roadcast.metrics.store;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** A map or trace, whose id is the SHA-256 of its content. */
public record Asset(String id, String name, long bytes) {

    private static final int MAX_NAME_LENGTH = 255;
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[/\\\\\\p{Cc}]|^(?i:file|https?):|^\\.\\.?$");

    /**
     * A name as it is kept. Accents are composed, since systems differ in how they spell them.
     *
     * @throws IllegalArgumentException if it is a path, a URL or no name at all
     */
    public static String checkedName(String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException("expected an asset's name of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        if (NOT_IN_A_NAME.matcher(name).find()) {
            throw new IllegalArgumentException(
                    "expected an asset's name such as city.osm.pbf, not a path or URL, found \"" + name + '"');
        }
        return name;
    }
}
