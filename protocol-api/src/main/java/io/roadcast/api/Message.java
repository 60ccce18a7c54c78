package io.roadcast.api;

/**
 * The content of a frame. All receivers share one copy, so it must be a record of things that cannot change:
 * primitives, strings, enums, other such records, {@code Optional}, and lists from {@code List.of} or
 * {@code List.copyOf}.
 */
public interface Message {

    /** How long it would be on a real radio, without the headers of lower layers. */
    int sizeBytes();

    /** How it competes for an 802.11p channel. */
    default AccessCategory accessCategory() {
        return AccessCategory.LEGACY;
    }
}
