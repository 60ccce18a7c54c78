package io.roadcast.core.input.osm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The newest state of the ways and relations that make up buildings. One pass finds their ids and another reads them,
 * since a relation's ways and the version that ends a building have no tags to know them by.
 */
final class BuildingObjects {

    /** An {@link OsmWay} without the weight of its tags. */
    record Way(long id, Revision revision, long[] nodeIds, long[] locations, boolean building) {}

    // Content decides between copies of one version, so that their order in the file does not matter.
    private static final Comparator<Way> WAY_PRECEDENCE = Comparator.comparing(Way::revision, Revision.BY_AGE)
            .thenComparing(Way::building)
            .thenComparing(Way::nodeIds, Arrays::compare)
            .thenComparing(Way::locations, Arrays::compare);
    private static final Comparator<OsmRelation> RELATION_PRECEDENCE = Comparator.comparing(
                    OsmRelation::revision, Revision.BY_AGE)
            .thenComparing(relation -> BuildingTags.isBuilding(relation))
            .thenComparing(BuildingObjects::membersAsText);

    private final PointBudget budget;
    private final LongSet wayIds = new LongOpenHashSet();
    private final LongSet relationIds = new LongOpenHashSet();
    private final SortedMap<Long, Way> ways = new TreeMap<>();
    private final SortedMap<Long, OsmRelation> relations = new TreeMap<>();

    BuildingObjects(OsmFile file, int maxPoints) {
        budget = new PointBudget(file, maxPoints);
        file.scan(new IdPass(new PointBudget(file, maxPoints)));
        if (!wayIds.isEmpty() || !relationIds.isEmpty()) {
            file.scan(new StatePass());
        }
        ways.values().removeIf(way -> way.revision().deleted());
    }

    /** Buildings and members of buildings, in order of id. */
    Collection<Way> ways() {
        return ways.values();
    }

    Optional<Way> way(long id) {
        return Optional.ofNullable(ways.get(id));
    }

    /** In order of id. */
    List<OsmRelation> relations() {
        return relations.values().stream()
                .filter(relation -> !relation.revision().deleted() && BuildingTags.isBuilding(relation))
                .toList();
    }

    private static String membersAsText(OsmRelation relation) {
        return relation.ways().stream()
                .map(member -> member.wayId() + member.role() + Arrays.toString(member.locations()))
                .collect(Collectors.joining());
    }

    private static <T> void keepNewest(Map<Long, T> known, long id, T state, Comparator<T> precedence) {
        known.merge(id, state, (kept, other) -> precedence.compare(other, kept) > 0 ? other : kept);
    }

    private final class IdPass implements OsmHandler {
        private final PointBudget idBudget;

        IdPass(PointBudget idBudget) {
            this.idBudget = idBudget;
        }

        @Override
        public boolean wantsWay(long id) {
            return true;
        }

        @Override
        public boolean wantsRelations() {
            return true;
        }

        @Override
        public void way(OsmWay way) {
            if (BuildingTags.isBuilding(way.tags())) {
                want(wayIds, way.id());
            }
        }

        @Override
        public void relation(OsmRelation relation) {
            if (BuildingTags.isBuilding(relation)) {
                want(relationIds, relation.id());
                relation.ways().forEach(member -> want(wayIds, member.wayId()));
            }
        }

        private void want(LongSet ids, long id) {
            if (ids.add(id)) {
                idBudget.spend(1);
            }
        }
    }

    private final class StatePass implements OsmHandler {
        @Override
        public boolean wantsWay(long id) {
            return wayIds.contains(id);
        }

        @Override
        public boolean wantsRelations() {
            return !relationIds.isEmpty();
        }

        @Override
        public void way(OsmWay way) {
            budget.spend(way.nodeIds().length);
            boolean building = BuildingTags.isBuilding(way.tags());
            Way state = new Way(way.id(), way.revision(), way.nodeIds(), way.locations(), building);
            keepNewest(ways, way.id(), state, WAY_PRECEDENCE);
        }

        @Override
        public void relation(OsmRelation relation) {
            if (relationIds.contains(relation.id())) {
                relation.ways().forEach(member -> budget.spend(Math.max(1, member.locations().length)));
                keepNewest(relations, relation.id(), relation, RELATION_PRECEDENCE);
            }
        }
    }
}
