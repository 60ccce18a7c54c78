package io.roadcast.cli.map;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.MainRoad;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.Polyline;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Draws a map: its buildings, its roads by class, its main roads and their names, one-way arrows and signals. */
final class MapPicture {

    private static final int ARROW_SPACING_PX = 36;
    private static final int LEAST_ARROW_LINK_PX = 12;
    private static final int NAME_SIZE_PX = 15;
    private static final int MAX_NAME_CHARS = 40;

    private final RoadNetwork network;
    private final Buildings buildings;
    private final List<MainRoad> mainRoads;
    private final Lettering lettering;
    private final boolean fromOpenStreetMap;
    private final Viewport view;
    private final MapStyle style;

    MapPicture(ImportedMap map, List<MainRoad> mainRoads, Lettering lettering) {
        this.network = map.network();
        this.buildings = map.buildings();
        this.mainRoads = mainRoads;
        this.lettering = lettering;
        this.fromOpenStreetMap = map.lanes().isEmpty();
        this.view = new Viewport(network.bounds(), MapMargins.HEADER_PX);
        this.style = MapStyle.forScale(view.pxPerM());
    }

    BufferedImage draw(String title, MapReport report) {
        BufferedImage image = new BufferedImage(
                Viewport.WIDTH_PX, view.bottomPx() + MapMargins.FOOTER_PX, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        try {
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            canvas.setColor(MapStyle.LAND);
            canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
            drawBuildings(canvas);
            drawRoads(canvas);
            drawArrows(canvas);
            network.nodes().stream()
                    .filter(Node::signal)
                    .forEach(node -> style.drawSignal(canvas, view.pixel(node.position())));
            drawNames(canvas);
            new MapMargins(canvas, view, lettering).draw(title, report, fromOpenStreetMap);
        } finally {
            canvas.dispose();
        }
        return image;
    }

    private void drawBuildings(Graphics2D canvas) {
        Path2D rings = new Path2D.Float(Path2D.WIND_NON_ZERO);
        buildings.forEachRing(ring -> view.trace(ring, rings));
        // Buildings may reach beyond the roads, and must stay out of the margins.
        canvas.setClip(0, view.topPx(), Viewport.WIDTH_PX, view.bottomPx() - view.topPx());
        style.drawBuildings(canvas, rings);
        canvas.setClip(null);
    }

    private void drawRoads(Graphics2D canvas) {
        style.drawMainRoadBand(
                canvas,
                path(mainRoads.stream()
                        .flatMap(road -> road.directions().stream())
                        .flatMap(List::stream)
                        .map(Link::line)));
        RoadClass[] classes = RoadClass.values();
        for (int rank = classes.length - 1; rank >= 0; rank--) {
            drawClass(canvas, classes[rank], true);
            drawClass(canvas, classes[rank], false);
        }
    }

    private void drawClass(Graphics2D canvas, RoadClass roadClass, boolean ramp) {
        Stream<Polyline> lines = network.segments().stream()
                .filter(segment -> segment.road().roadClass() == roadClass
                        && segment.road().ramp() == ramp)
                .map(segment -> segment.centreLine());
        style.drawRoad(canvas, path(lines), roadClass, ramp);
    }

    private Path2D path(Stream<Polyline> lines) {
        Path2D path = new Path2D.Float();
        lines.forEach(line -> view.trace(line, path));
        return path;
    }

    /** At most one arrow in each cell of a grid, on its longest link, so that arrows never bury the roads. */
    private void drawArrows(Graphics2D canvas) {
        Set<List<Integer>> takenCells = new HashSet<>();
        List<Link> oneWay = network.links().stream()
                .filter(link -> link.road().oneWay() && link.lengthM() * view.pxPerM() >= LEAST_ARROW_LINK_PX)
                .sorted(Comparator.comparingDouble(Link::lengthM).reversed())
                .toList();
        for (Link link : oneWay) {
            Polyline line = link.line();
            double middleM = line.lengthM() / 2;
            Point2D pixel = view.pixel(line.pointAt(middleM, 0));
            if (takenCells.add(List.of((int) pixel.getX() / ARROW_SPACING_PX, (int) pixel.getY() / ARROW_SPACING_PX))) {
                style.drawArrow(canvas, view.frameAt(line.pointAt(middleM, 0), line.headingDeg(line.pieceAt(middleM))));
            }
        }
    }

    /** Longer roads choose first. A name is written once, and left out if it finds no free place. */
    private void drawNames(Graphics2D canvas) {
        Rectangle land = new Rectangle(0, view.topPx(), Viewport.WIDTH_PX, view.bottomPx() - view.topPx());
        List<Shape> taken = new ArrayList<>();
        Set<String> written = new HashSet<>();
        List<MainRoad> longestFirst = mainRoads.stream()
                .sorted(Comparator.comparingDouble(MainRoad::lengthM).reversed())
                .toList();
        for (MainRoad road : longestFirst) {
            String name = StringUtils.abbreviate(road.name(), MAX_NAME_CHARS);
            double widthPx = lettering.widthPx(name, NAME_SIZE_PX);
            if (written.contains(name) || widthPx == 0 || widthPx > road.lengthM() * view.pxPerM()) {
                continue;
            }
            double baselinePx = -6 - 1.5 * style.streetPx();
            Shape text = lettering.outline(name, NAME_SIZE_PX, -widthPx / 2, baselinePx);
            Shape box =
                    new Rectangle2D.Double(-widthPx / 2 - 4, baselinePx - NAME_SIZE_PX, widthPx + 8, NAME_SIZE_PX + 6);
            for (AffineTransform frame : nameFrames(road)) {
                Shape place = frame.createTransformedShape(box);
                if (land.contains(place.getBounds()) && taken.stream().noneMatch(other -> overlap(place, other))) {
                    taken.add(place);
                    written.add(name);
                    MapStyle.drawOutlined(canvas, frame.createTransformedShape(text), Lettering.INK, 3.5);
                    break;
                }
            }
        }
    }

    /** A main road may change its name on the way, and the label belongs where it holds. */
    private List<AffineTransform> nameFrames(MainRoad road) {
        List<Link> links = road.directions().stream()
                .flatMap(List::stream)
                .filter(link -> link.road().name().equals(road.name()))
                .toList();
        if (links.isEmpty()) {
            return List.of();
        }
        return Stream.of(0.3, 0.7, 0.15, 0.85, 0.5)
                .map(share -> links.get((int) (share * links.size())).line())
                .map(line -> view.frameAt(
                        line.pointAt(line.lengthM() / 2, 0),
                        // Never westwards, which would be upside down.
                        line.headingDeg(line.pieceAt(line.lengthM() / 2)) % 180))
                .toList();
    }

    private static boolean overlap(Shape first, Shape second) {
        if (!first.intersects(second.getBounds2D())) {
            return false;
        }
        Area common = new Area(first);
        common.intersect(new Area(second));
        return !common.isEmpty();
    }
}
