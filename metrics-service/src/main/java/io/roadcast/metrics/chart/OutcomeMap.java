package io.roadcast.metrics.chart;

import io.roadcast.core.message.Outcome;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Where drivers were when they had to know, on the roads around them. */
public final class OutcomeMap {

    private static final double MAX_WIDTH_PX = 820;
    private static final double MAX_HEIGHT_PX = 600;
    private static final double MIN_WIDTH_PX = 420;
    private static final double MIN_HEIGHT_PX = 70;
    private static final double MIN_SPAN_M = 100;
    private static final double MARGIN = 1.06;

    /** Roads are drawn in whole numbers of this part of a pixel, which are short to write. */
    private static final int GRAINS_PER_PX = 2;

    private final RoadSketch sketch;
    private final List<Outcome> outcomes;
    private final Envelope view;
    private final double pxPerM;
    private final boolean strip;

    /** Needs a road or an outcome. */
    public OutcomeMap(RoadSketch sketch, List<Outcome> outcomes) {
        this.sketch = sketch;
        this.outcomes = outcomes;
        view = areaOfInterest();
        strip = view.getHeight() < view.getWidth() / 15;
        double widthM = Math.max(MIN_SPAN_M, view.getWidth()) * MARGIN;
        double heightM = Math.max(1, view.getHeight()) * MARGIN;
        pxPerM = Math.min(MAX_WIDTH_PX / widthM, MAX_HEIGHT_PX / heightM);
        view.expandBy(
                (Math.max(widthM, MIN_WIDTH_PX / pxPerM) - view.getWidth()) / 2,
                (Math.max(heightM, MIN_HEIGHT_PX / pxPerM) - view.getHeight()) / 2);
    }

    /** All the roads, unless the outcomes lie in a small part of them. */
    private Envelope areaOfInterest() {
        Envelope used = new Envelope();
        outcomes.forEach(outcome ->
                used.expandToInclude(outcome.due().xM(), outcome.due().yM()));
        Envelope all = new Envelope(used);
        sketch.roads().forEach(road -> all.expandToInclude(sketch.boundsOf(road)));
        if (used.isNull() || used.maxExtent() > all.maxExtent() / 3) {
            return all;
        }
        used.expandBy(Math.max(2 * MIN_SPAN_M, Math.max(used.maxExtent() / 4, all.maxExtent() / 30)));
        return used.intersection(all);
    }

    /** Whether it is one road along x, of which {@link #overTimeSvg} says more. */
    public boolean isStrip() {
        return strip;
    }

    /** The credit is written in a corner, so that it stays with the picture. */
    public String toSvg(String title, String credit) {
        double heightPx = view.getHeight() * pxPerM;
        Ruler y = Ruler.exact(Scale.of("y (m)"), view.getMinY(), view.getMaxY(), (int) Math.max(2, heightPx / 50));
        OutcomeMarks marks = new OutcomeMarks(xRuler(), y, view.getWidth() * pxPerM, heightPx);
        outcomes.forEach(outcome -> marks.add(outcome.due().xM(), outcome.due().yM(), outcome.notified()));
        Frame frame = marks.frame();
        Svg svg = frame.begin(title);
        // An inner document clips the roads that run out of the frame.
        svg.open("svg", "x", frame.leftPx, "y", frame.topPx, "width", frame.rightPx - frame.leftPx, "height", heightPx);
        svg.open(
                "g",
                "transform",
                "scale(" + 1.0 / GRAINS_PER_PX + ")",
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
        svg.stroke(roads(false), "#d3d7dc", 1.0 * GRAINS_PER_PX);
        svg.stroke(roads(true), "#aeb4bc", 1.8 * GRAINS_PER_PX);
        svg.close("g");
        svg.close("svg");
        marks.draw(svg, frame);
        if (!credit.isEmpty()) {
            svg.empty(
                    "path",
                    "d",
                    Svg.box(
                            frame.rightPx - Lettering.widthPx(credit) - 6,
                            frame.bottomPx - 19,
                            frame.rightPx,
                            frame.bottomPx),
                    "fill",
                    "#fff",
                    "fill-opacity",
                    0.8);
            svg.text(frame.rightPx - 4, frame.bottomPx - 5, "end", credit);
        }
        frame.drawBox(svg);
        return svg.finish();
    }

    /** The outcomes by x and due time. */
    public String overTimeSvg(String title, double durationS) {
        Ruler time = Ruler.exact(Scale.of("Due time (s)"), 0, durationS, 7);
        OutcomeMarks marks = new OutcomeMarks(xRuler(), time, view.getWidth() * pxPerM, MAX_HEIGHT_PX / 2);
        outcomes.forEach(outcome -> marks.add(outcome.due().xM(), outcome.due().dueUs() / 1e6, outcome.notified()));
        Frame frame = marks.frame();
        Svg svg = frame.begin(title);
        frame.drawBox(svg);
        marks.draw(svg, frame);
        return svg.finish();
    }

    private Ruler xRuler() {
        return Ruler.exact(Scale.of("x (m)"), view.getMinX(), view.getMaxX(), (int) (view.getWidth() * pxPerM / 70));
    }

    private StringBuilder roads(boolean major) {
        StringBuilder path = new StringBuilder();
        long penX = Long.MIN_VALUE;
        long penY = Long.MIN_VALUE;
        for (RoadSketch.Road road : sketch.roads()) {
            if (road.major() != major || !view.intersects(sketch.boundsOf(road))) {
                continue;
            }
            for (int at = 0; at < road.cells().length; at += 2) {
                long x = Math.round((road.cells()[at] * sketch.cellM() - view.getMinX()) * pxPerM * GRAINS_PER_PX);
                long y = Math.round((view.getMaxY() - road.cells()[at + 1] * sketch.cellM()) * pxPerM * GRAINS_PER_PX);
                boolean inner = at > 0 && at < road.cells().length - 2;
                if (path.isEmpty()) {
                    path.append('M').append(x).append(' ').append(y);
                } else if (Math.abs(x - penX) + Math.abs(y - penY) > (inner ? GRAINS_PER_PX : 0)) {
                    path.append(at == 0 ? 'm' : 'l')
                            .append(x - penX)
                            .append(y < penY ? "" : " ")
                            .append(y - penY);
                } else {
                    continue;
                }
                penX = x;
                penY = y;
            }
        }
        return path;
    }
}
