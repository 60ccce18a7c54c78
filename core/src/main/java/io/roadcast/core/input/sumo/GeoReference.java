package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.road.Projection;
import io.roadcast.core.road.TransverseMercator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Envelope;

/** Works out from a network's {@code <location>} how degrees map to its metres. */
final class GeoReference {

    /** The parameters that are understood, and for some the values. GRS 80 is WGS 84 to a tenth of a millimetre. */
    private static final Pattern KNOWN = Pattern.compile("proj=(utm|e?tmerc)|(ellps|datum)=(wgs84|grs80|nad83)|units=m"
            + "|towgs84=0(,0)*|no_defs|type=crs|south|(zone|lat_0|lon_0|k|k_0|x_0|y_0)=[-+]?[0-9]+(\\.[0-9]+)?");

    private static final double UTM_SCALE = 0.9996;
    private static final double UTM_EAST_M = 500_000;
    private static final double UTM_SOUTH_M = 10_000_000;
    private static final int UTM_ZONES = 60;

    private GeoReference() {}

    /** A projection that cannot be followed is no fault until someone gives degrees. */
    static Projection of(NetFile net) {
        Element location = net.location;
        String definition = location == null ? "!" : location.text("projParameter", "!");
        if (location == null || definition.equals("!")) {
            return Projection.unknown(net.name + ": the network is not geo-referenced, so positions in degrees have no"
                    + " place on it; give x and y in the network's metres");
        }
        List<Point> offset = location.points("netOffset");
        Optional<TransverseMercator> grid = grid(definition, offset.isEmpty() ? new Point(0, 0) : offset.get(0));
        if (grid.isEmpty()) {
            return Projection.unknown(location.place() + ": positions in degrees cannot be placed with the projection "
                    + Place.quoted(definition)
                    + ", expected utm or tmerc on WGS 84; give x and y in the network's metres");
        }
        Envelope box = new Envelope();
        for (NetFile.Junction junction : net.junctions.values()) {
            box.expandToInclude(junction.position().xM(), junction.position().yM());
        }
        return grid.get().around(new Point(box.centre().x, box.centre().y));
    }

    private static Optional<TransverseMercator> grid(String definition, Point offset) {
        Map<String, String> given = new HashMap<>();
        for (String word : StringUtils.split(definition.toLowerCase(Locale.ROOT))) {
            String parameter = StringUtils.stripStart(word, "+");
            if (parameter.length() > 100 || !KNOWN.matcher(parameter).matches()) {
                return Optional.empty();
            }
            given.put(StringUtils.substringBefore(parameter, '='), StringUtils.substringAfter(parameter, '='));
        }
        String kind = given.getOrDefault("proj", "");
        double zone = number(given, "zone", 0);
        if (kind.equals("utm") && zone >= 1 && zone <= UTM_ZONES) {
            double northM = given.containsKey("south") ? UTM_SOUTH_M : 0;
            return Optional.of(
                    new TransverseMercator(6 * zone - 183, UTM_SCALE, UTM_EAST_M + offset.xM(), northM + offset.yM()));
        }
        double scale = number(given, "k_0", number(given, "k", 1));
        if (!kind.endsWith("tmerc") || scale <= 0) {
            return Optional.empty();
        }
        double originM = new TransverseMercator(0, scale, 0, 0)
                .project(number(given, "lat_0", 0), 0)
                .yM();
        return Optional.of(new TransverseMercator(
                number(given, "lon_0", 0),
                scale,
                number(given, "x_0", 0) + offset.xM(),
                number(given, "y_0", 0) - originM + offset.yM()));
    }

    private static double number(Map<String, String> given, String name, double otherwise) {
        String text = given.get(name);
        return text == null ? otherwise : Double.parseDouble(text);
    }
}
