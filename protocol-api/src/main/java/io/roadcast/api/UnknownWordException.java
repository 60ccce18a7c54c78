package io.roadcast.api;

import java.util.List;

/** A unit or a choice that does not exist. It carries those that do, so that the nearest can be suggested. */
public final class UnknownWordException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final String word;
    private final List<String> knownWords;

    public UnknownWordException(String message, String word, List<String> knownWords) {
        super(message);
        this.word = word;
        this.knownWords = List.copyOf(knownWords);
    }

    public String word() {
        return word;
    }

    public List<String> knownWords() {
        return knownWords;
    }
}
