package io.roadcast.api;

import java.util.List;

/** How one kind of value is read and written. {@link Parameter} has factories for the usual kinds. */
public interface ValueType<T> {

    /** Lengths in metres, of either sign, for types that are made of them. */
    static ValueType<Double> length() {
        return Quantities.LENGTH;
    }

    /** Speeds in metres a second, of either sign, for types that are made of them. */
    static ValueType<Double> speed() {
        return Quantities.SPEED;
    }

    /** Times in microseconds, of either sign, for types that are made of them. */
    static ValueType<Long> duration() {
        return Quantities.DURATION;
    }

    /** What a value looks like, in words that can follow "expected". */
    String description();

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    T parse(String text);

    /** Writes a value so that {@link #parse} gives back an equal one. */
    String format(T value);

    /** The words that a choice is among; empty for any other type. */
    default List<String> words() {
        return List.of();
    }

    /** Whether a value may be a list. Its text is then {@code [a, b]}, with a comma and a space between items. */
    default boolean takesList() {
        return false;
    }
}
