package io.roadcast.cli.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapPictureTest {

    private static RoadNetwork northwardRoad(int lanesForward, int lanesBackward) {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[] run = {builder.addPoint(new Point(0, 0), false), builder.addPoint(new Point(0, 200), false)};
        builder.addRoad(
                run, new RoadAttributes("", RoadClass.RESIDENTIAL, false, false, lanesForward, lanesBackward, 10));
        return builder.build(null);
    }

    /** The colour at a place, in a picture drawn without fonts. */
    private static int colourAt(RoadNetwork network, double xM, double yM) {
        ImportedMap map = new ImportedMap(network, List.of());
        MapReport report = MapReport.of(map, List.of(), false);
        BufferedImage picture = new MapPicture(map, List.of(), new Lettering(false)).draw("road", report);
        Point2D pixel = new Viewport(network.bounds(), MapMargins.HEADER_PX).pixel(new Point(xM, yM));
        return picture.getRGB((int) pixel.getX(), (int) pixel.getY());
    }

    @Test
    void roadsAreDrawnWithoutFonts() {
        assertThat(colourAt(northwardRoad(1, 1), 0, 50)).isNotEqualTo(MapStyle.LAND.getRGB());
        assertThat(colourAt(northwardRoad(1, 1), 20, 50)).isEqualTo(MapStyle.LAND.getRGB());
    }

    @Test
    void anArrowPointsTheWayOfTravel() {
        // An arrowhead is solid towards its tip and notched at its tail.
        int ink = Lettering.INK.getRGB();

        assertThat(colourAt(northwardRoad(1, 0), 0, 101)).isEqualTo(ink);
        assertThat(colourAt(northwardRoad(0, 1), 0, 99.1)).isEqualTo(ink);
        assertThat(colourAt(northwardRoad(0, 1), 0, 101.2)).isNotEqualTo(ink);
        assertThat(colourAt(northwardRoad(1, 1), 0, 100)).isNotEqualTo(ink);
    }

    @ParameterizedTest
    @CsvSource({"64, 50", "100, 100", "499, 200", "19999, 10000"})
    void theScaleBarHasARoundLength(double maxM, long lengthM) {
        assertThat(MapMargins.roundLengthM(maxM)).isEqualTo(lengthM);
    }
}
