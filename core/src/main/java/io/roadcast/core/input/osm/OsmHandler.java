package io.roadcast.core.input.osm;

/** Takes a file's objects in the file's order. A reader does not decode what the handler does not want. */
interface OsmHandler {

    default boolean wantsNode(long id) {
        return false;
    }

    boolean wantsWay(long id);

    default boolean wantsRelations() {
        return false;
    }

    default void relation(OsmRelation relation) {}

    default void node(OsmNode node) {}

    void way(OsmWay way);
}
