package io.roadcast.core.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Cuts the plane into rectangles of equal load, by halving across the longer side again and again. */
final class Tiling {

    /** Some load at some place. */
    record Load(double xM, double yM, double weight) {}

    private sealed interface Cut permits Tile, Split {}

    private record Tile(int index) implements Cut {}

    private record Split(boolean alongX, double atM, Cut low, Cut high) implements Cut {}

    private final List<Envelope> tiles = new ArrayList<>();
    private final Cut root;

    Tiling(List<Load> loads, Envelope extent, int count) {
        root = cut(new ArrayList<>(loads), extent, count);
    }

    /** The part of the extent that a tile covers. Tiles with near indices lie near each other. */
    Envelope tile(int index) {
        return tiles.get(index);
    }

    int tileAt(double xM, double yM) {
        Cut cut = root;
        while (cut instanceof Split split) {
            cut = (split.alongX() ? xM : yM) < split.atM() ? split.low() : split.high();
        }
        return ((Tile) cut).index();
    }

    private Cut cut(List<Load> loads, Envelope area, int count) {
        if (count == 1) {
            tiles.add(area);
            return new Tile(tiles.size() - 1);
        }
        boolean alongX = area.getWidth() >= area.getHeight();
        loads.sort(Comparator.comparingDouble(load -> coordinate(load, alongX)));
        int lowCount = count / 2;
        double atM = loads.isEmpty()
                ? (alongX ? area.centre().x : area.centre().y)
                : coordinate(loadAtShare(loads, (double) lowCount / count), alongX);
        int firstHigh = 0;
        while (firstHigh < loads.size() && coordinate(loads.get(firstHigh), alongX) < atM) {
            firstHigh++;
        }
        Envelope low = alongX
                ? new Envelope(area.getMinX(), atM, area.getMinY(), area.getMaxY())
                : new Envelope(area.getMinX(), area.getMaxX(), area.getMinY(), atM);
        Envelope high = alongX
                ? new Envelope(atM, area.getMaxX(), area.getMinY(), area.getMaxY())
                : new Envelope(area.getMinX(), area.getMaxX(), atM, area.getMaxY());
        return new Split(
                alongX,
                atM,
                cut(new ArrayList<>(loads.subList(0, firstHigh)), low, lowCount),
                cut(new ArrayList<>(loads.subList(firstHigh, loads.size())), high, count - lowCount));
    }

    private static Load loadAtShare(List<Load> sorted, double share) {
        double remaining = share * sorted.stream().mapToDouble(Load::weight).reduce(0, Double::sum);
        for (Load load : sorted) {
            remaining -= load.weight();
            if (remaining < 0) {
                return load;
            }
        }
        return sorted.get(sorted.size() - 1);
    }

    private static double coordinate(Load load, boolean alongX) {
        return alongX ? load.xM() : load.yM();
    }
}
