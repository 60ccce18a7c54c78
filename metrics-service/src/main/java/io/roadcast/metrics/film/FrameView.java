package io.roadcast.metrics.film;

import io.roadcast.core.film.Flash;
import io.roadcast.core.film.Picture;
import io.roadcast.core.film.Shot;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * One frame, in columns that are short in JSON. Places are in decimetres.
 *
 * @param ids in rising order, each as its difference from the one before
 * @param headings in degrees
 * @param marks as in {@link Picture}
 * @param inView how many vehicles there were before thinning
 * @param flashes for each frame sent, its milliseconds before this one, x, y, and 1 for a warning
 */
public record FrameView(
        double seconds,
        long[] ids,
        long[] x,
        long[] y,
        int[] headings,
        int[] marks,
        int inView,
        long[] flashes,
        List<Hazard> hazards) {

    public static final int MAX_VEHICLES = 25_000;

    private static final int MAX_FLASHES = 1000;
    private static final int MAX_HAZARDS = 1000;

    /** As {@link Picture.Hazard}. */
    public record Hazard(
            long id,
            String name,
            String kind,
            long x,
            long y,
            long innerM,
            long outerM,
            long[] path,
            double approachMps) {}

    private record Row(Picture picture, int index) {
        long id() {
            return picture.ids()[index];
        }

        int marks() {
            return Byte.toUnsignedInt(picture.marks()[index]);
        }
    }

    /** What the shots of one frame have within an area. */
    public static FrameView of(long atUs, List<Shot> shots, Envelope areaDm) {
        List<Row> rows = new ArrayList<>();
        for (Shot shot : shots) {
            Picture picture = shot.picture();
            IntStream.range(0, picture.ids().length)
                    .filter(row -> areaDm.contains((double) picture.xDm()[row], (double) picture.yDm()[row]))
                    .forEach(row -> rows.add(new Row(picture, row)));
        }
        int inView = rows.size();
        thin(rows);
        rows.sort(Comparator.comparingLong(Row::id));
        long[] ids = new long[rows.size()];
        for (int row = 0; row < ids.length; row++) {
            ids[row] = rows.get(row).id() - (row == 0 ? 0 : rows.get(row - 1).id());
        }
        return new FrameView(
                atUs / 1e6,
                ids,
                rows.stream().mapToLong(row -> row.picture().xDm()[row.index()]).toArray(),
                rows.stream().mapToLong(row -> row.picture().yDm()[row.index()]).toArray(),
                rows.stream()
                        .mapToInt(row -> row.picture().headings()[row.index()] * Picture.HEADING_DEG)
                        .toArray(),
                rows.stream().mapToInt(Row::marks).toArray(),
                inView,
                flashes(atUs, shots, areaDm),
                hazards(shots, areaDm));
    }

    /** By id, so that the same ones stay from frame to frame. Those to whom nothing has happened go first. */
    private static void thin(List<Row> rows) {
        for (long share = 2; rows.size() > MAX_VEHICLES; share *= 2) {
            long oneIn = share;
            boolean enoughPlain =
                    rows.stream().filter(row -> row.marks() > Picture.EQUIPPED).count() < MAX_VEHICLES / 2;
            rows.removeIf(
                    row -> (row.marks() <= Picture.EQUIPPED || !enoughPlain) && HashCommon.mix(row.id()) % oneIn != 0);
        }
    }

    private static long[] flashes(long atUs, List<Shot> shots, Envelope areaDm) {
        LongArrayList cells = new LongArrayList();
        shots.stream()
                .flatMap(shot -> shot.flashes().stream())
                .filter(flash -> areaDm.contains((double) flash.xDm(), (double) flash.yDm()))
                .sorted(Comparator.comparing((Flash flash) -> !flash.warning())
                        .thenComparingLong(flash -> flash.atUs())
                        .thenComparingLong(flash -> flash.sender()))
                .limit(MAX_FLASHES)
                .forEach(flash -> cells.addAll(LongArrayList.of(
                        (atUs - flash.atUs()) / 1000, flash.xDm(), flash.yDm(), flash.warning() ? 1 : 0)));
        return cells.toLongArray();
    }

    private static List<Hazard> hazards(List<Shot> shots, Envelope areaDm) {
        return shots.stream()
                .flatMap(shot -> shot.picture().hazards().stream())
                .filter(hazard -> areaOf(hazard).intersects(areaDm))
                .sorted(Comparator.comparingLong(Picture.Hazard::id))
                .limit(MAX_HAZARDS)
                .map(hazard -> new Hazard(
                        hazard.id(),
                        hazard.name(),
                        hazard.kind().name().toLowerCase(Locale.ROOT),
                        hazard.xDm(),
                        hazard.yDm(),
                        hazard.innerM(),
                        hazard.outerM(),
                        hazard.pathDm(),
                        Math.rint(hazard.approachMps() * 10) / 10))
                .toList();
    }

    private static Envelope areaOf(Picture.Hazard hazard) {
        Envelope area = new Envelope();
        area.expandToInclude((double) hazard.xDm(), (double) hazard.yDm());
        area.expandBy(10.0 * Math.max(hazard.innerM(), hazard.outerM()));
        for (int at = 0; at < hazard.pathDm().length; at += 2) {
            area.expandToInclude((double) hazard.pathDm()[at], (double) hazard.pathDm()[at + 1]);
        }
        return area;
    }

    /** The rectangle around all that a shot shows. */
    public static Envelope areaOf(Shot shot) {
        Envelope area = new Envelope();
        Picture picture = shot.picture();
        for (int row = 0; row < picture.ids().length; row++) {
            area.expandToInclude((double) picture.xDm()[row], (double) picture.yDm()[row]);
        }
        shot.flashes().forEach(flash -> area.expandToInclude((double) flash.xDm(), (double) flash.yDm()));
        picture.hazards().forEach(hazard -> area.expandToInclude(areaOf(hazard)));
        return area;
    }

    public static Envelope everywhere() {
        return new Envelope(-1e15, 1e15, -1e15, 1e15);
    }
}
