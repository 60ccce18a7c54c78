package io.roadcast.core.input.osm;

import crosby.binary.Osmformat.DenseInfo;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.Info;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Relation;
import crosby.binary.Osmformat.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decodes the nodes, ways and relations in one block of a PBF file. */
final class PbfBlock {

    /** The block is valid Protocol Buffers, but not valid map data. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        Malformed(String cause) {
            super(cause);
        }
    }

    private final PrimitiveBlock block;
    private final OsmHandler handler;
    private final @Nullable String[] decodedStrings;

    PbfBlock(PrimitiveBlock block, OsmHandler handler) {
        this.block = block;
        this.handler = handler;
        this.decodedStrings = new String[block.getStringtable().getSCount()];
    }

    void read() throws Malformed {
        require(block.getGranularity() > 0, "its granularity is not positive");
        for (PrimitiveGroup group : block.getPrimitivegroupList()) {
            readDenseNodes(group.getDense());
            for (Node node : group.getNodesList()) {
                if (handler.wantsNode(node.getId())) {
                    readNode(node);
                }
            }
            for (Way way : group.getWaysList()) {
                if (handler.wantsWay(way.getId())) {
                    readWay(way);
                }
            }
            if (handler.wantsRelations()) {
                for (Relation relation : group.getRelationsList()) {
                    readRelation(relation);
                }
            }
        }
    }

    private void readNode(Node node) throws Malformed {
        require(node.getKeysCount() == node.getValsCount(), "a node's keys and values do not match");
        Map<String, String> tags = tags(node.getKeysCount(), node::getKeys, node::getVals);
        handler.node(new OsmNode(node.getId(), revision(node.getInfo()), location(node.getLat(), node.getLon()), tags));
    }

    private void readDenseNodes(DenseNodes dense) throws Malformed {
        int count = dense.getIdCount();
        require(dense.getLatCount() == count && dense.getLonCount() == count, "its ids and coordinates do not match");
        long id = 0;
        long lat = 0;
        long lon = 0;
        int nextTags = 0;
        for (int i = 0; i < count; i++) {
            id += dense.getId(i);
            lat += dense.getLat(i);
            lon += dense.getLon(i);
            int start = nextTags;
            int tagCount = denseTagCount(dense, start);
            nextTags += 2 * tagCount + 1;
            if (handler.wantsNode(id)) {
                Map<String, String> tags = tags(
                        tagCount,
                        tag -> dense.getKeysVals(start + 2 * tag),
                        tag -> dense.getKeysVals(start + 2 * tag + 1));
                handler.node(new OsmNode(id, revision(dense.getDenseinfo(), i), location(lat, lon), tags));
            }
        }
    }

    /** A zero ends each node's keys and values; the whole list is left out when no node has any. */
    private static int denseTagCount(DenseNodes dense, int start) throws Malformed {
        int end = start;
        while (end < dense.getKeysValsCount() && dense.getKeysVals(end) != 0) {
            end += 2;
            require(end <= dense.getKeysValsCount(), "a node's keys and values do not match");
        }
        return (end - start) / 2;
    }

    private void readWay(Way way) throws Malformed {
        int count = way.getRefsCount();
        if (count > OsmLimits.WAY_NODES) {
            throw new Malformed("way " + way.getId() + " has more than the limit of " + OsmLimits.WAY_NODES + " nodes");
        }
        require(way.getKeysCount() == way.getValsCount(), "a way's keys and values do not match");
        require(
                way.getLatCount() == way.getLonCount() && (way.getLatCount() == 0 || way.getLatCount() == count),
                "a way's nodes and coordinates do not match");
        long[] nodeIds = new long[count];
        long nodeId = 0;
        for (int i = 0; i < count; i++) {
            nodeId += way.getRefs(i);
            nodeIds[i] = nodeId;
        }
        long[] locations = new long[way.getLatCount()];
        long lat = 0;
        long lon = 0;
        for (int i = 0; i < locations.length; i++) {
            lat += way.getLat(i);
            lon += way.getLon(i);
            locations[i] = location(lat, lon);
        }
        Map<String, String> tags = tags(way.getKeysCount(), way::getKeys, way::getVals);
        handler.way(new OsmWay(way.getId(), revision(way.getInfo()), nodeIds, locations, tags));
    }

    private void readRelation(Relation relation) throws Malformed {
        int count = relation.getMemidsCount();
        if (count > OsmLimits.RELATION_MEMBERS) {
            throw new Malformed(OsmRelation.tooLarge(relation.getId()));
        }
        require(relation.getKeysCount() == relation.getValsCount(), "a relation's keys and values do not match");
        require(
                relation.getTypesCount() == count && relation.getRolesSidCount() == count,
                "a relation's members and roles do not match");
        List<OsmRelation.Member> ways = new ArrayList<>();
        long id = 0;
        for (int i = 0; i < count; i++) {
            id += relation.getMemids(i);
            if (relation.getTypes(i) == Relation.MemberType.WAY) {
                ways.add(new OsmRelation.Member(id, string(relation.getRolesSid(i)), new long[0]));
            }
        }
        Map<String, String> tags = tags(relation.getKeysCount(), relation::getKeys, relation::getVals);
        handler.relation(new OsmRelation(relation.getId(), revision(relation.getInfo()), ways, tags));
    }

    /** Writers mark an unknown location with a coordinate out of range, which gives {@link Locations#NONE}. */
    private long location(long lat, long lon) {
        return Locations.ofNanodegrees(
                block.getLatOffset() + lat * block.getGranularity(),
                block.getLonOffset() + lon * block.getGranularity());
    }

    private static Revision revision(Info info) {
        return new Revision(Math.max(0, info.getVersion()), false, info.hasVisible() && !info.getVisible());
    }

    private static Revision revision(DenseInfo info, int index) {
        return new Revision(
                index < info.getVersionCount() ? Math.max(0, info.getVersion(index)) : 0,
                false,
                index < info.getVisibleCount() && !info.getVisible(index));
    }

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) throws Malformed {
        if (count == 0) {
            return Map.of();
        }
        if (count > OsmLimits.OBJECT_TAGS) {
            throw new Malformed("an object has more than the limit of " + OsmLimits.OBJECT_TAGS + " tags");
        }
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < count; i++) {
            tags.put(string(keys.applyAsInt(i)), string(values.applyAsInt(i)));
        }
        return tags;
    }

    private String string(int index) throws Malformed {
        require(index >= 0 && index < decodedStrings.length, "a tag is not in its string table");
        String string = decodedStrings[index];
        if (string == null) {
            string = block.getStringtable().getS(index).toStringUtf8().strip();
            decodedStrings[index] = string;
        }
        return string;
    }

    private static void require(boolean valid, String fault) throws Malformed {
        if (!valid) {
            throw new Malformed(fault);
        }
    }
}
