package io.roadcast.core.input.trace;

import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.exc.WstxEOFException;
import io.roadcast.core.input.XmlFiles;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.RowLayout;
import io.roadcast.core.trace.Trace;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the XML of SUMO's floating-car data. */
final class FcdReader {

    private static final String EXPECTED = "expected the <fcd-export> that sumo --fcd-output writes";
    private static final int MAX_TEXT_CHARS = 1 << 20;

    private final XMLStreamReader xml;
    private final int linesSkipped;
    private final FcdOptions options;
    private final FcdSteps steps;
    private final Problems problems;
    private final PlainNumbers numbers;
    private int depth;

    private FcdReader(BufferedReader text, int linesSkipped, FcdOptions options, FcdSteps steps, Problems problems)
            throws XMLStreamException {
        this.linesSkipped = linesSkipped;
        xml = XmlFiles.parser(text, MAX_TEXT_CHARS);
        this.options = options;
        this.steps = steps;
        this.problems = problems;
        numbers = new PlainNumbers(problems);
    }

    static Trace read(BufferedReader text, Optional<Projection> map, Spool.Room room, Problems problems)
            throws IOException {
        try (TraceDraft draft = new TraceDraft(RowLayout.WITH_SPEED, room, problems)) {
            FcdOptions options = new FcdOptions();
            FcdSteps steps = new FcdSteps(draft, options, problems);
            int linesSkipped = XmlFiles.skipBlankLines(text);
            try {
                new FcdReader(text, linesSkipped, options, steps, problems).readDocument();
            } catch (WstxEOFException e) {
                steps.cutShort();
            } catch (XMLStreamException e) {
                throw XmlFiles.malformed(problems.file(), linesSkipped, e);
            }
            return steps.toTrace(map);
        }
    }

    private void readDocument() throws XMLStreamException {
        while (xml.next() != START_ELEMENT) {
            if (xml.getEventType() == COMMENT) {
                options.readComment(xml.getText());
            }
        }
        entered();
        if (!name().equals("fcd-export")) {
            throw problems.here("the root element is " + Problems.quote(xml.getLocalName()) + "; " + EXPECTED
                    + (name().equals("routes") ? ", as routes are not a trace" : ""));
        }
        while (nextBelow(1)) {
            if (name().equals("timestep")) {
                readStep();
            } else if (name().equals("vehicle")) {
                throw problems.here("this vehicle is in no <timestep>");
            } else if (xml.getAttributeValue(null, "value") != null) {
                // With --write-metadata the options are elements.
                options.set(name(), xml.getAttributeValue(null, "value"));
            }
        }
        // A second document, appended to the first, must not go unnoticed.
        while (xml.hasNext()) {
            xml.next();
        }
    }

    private void readStep() throws XMLStreamException {
        long timeUs = numbers.timeUs(required("time"));
        for (int stepDepth = depth; nextBelow(stepDepth); ) {
            if (name().equals("vehicle")) {
                readVehicle(timeUs);
            } else if (name().equals("timestep")) {
                throw problems.here("this <timestep> is inside another; is a </timestep> missing?");
            } else {
                steps.skip(name());
            }
        }
        steps.endStep(timeUs);
    }

    private void readVehicle(long timeUs) {
        Row row = new Row();
        row.place(timeUs, numbers.coordinate("x", required("x")), numbers.coordinate("y", required("y")));
        String speed = attribute("speed");
        if (speed != null) {
            row.speedMps = numbers.within("speed", speed, 0, TraceDraft.MAX_SPEED_MPS, "0 to 1000 m/s");
        }
        String angle = attribute("angle");
        if (angle != null) {
            row.headingDeg = numbers.within("angle", angle, -360, 360, "0 to 360 degrees") % 360;
        }
        steps.add(Cells.composed(Cells.trim(required("id"))), row);
    }

    /** Goes to the next element, however deep, inside the one that is open at this depth. */
    private boolean nextBelow(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth) {
            int event = xml.next();
            if (event == START_ELEMENT) {
                entered();
                return true;
            }
            depth -= event == END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    private void entered() {
        depth++;
        problems.moveTo((long) xml.getLocation().getLineNumber() + linesSkipped);
    }

    private String name() {
        return xml.getLocalName().toLowerCase(Locale.ROOT);
    }

    private @Nullable String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        for (int index = 0; value == null && index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equalsIgnoreCase(name)) {
                value = xml.getAttributeValue(index);
            }
        }
        return value;
    }

    private String required(String name) {
        String value = attribute(name);
        if (value == null) {
            throw problems.here("<" + name() + "> has no '" + name + "'"
                    + (name.length() == 1 ? "; name x and y in SUMO's --fcd-output.attributes" : ""));
        }
        return value;
    }
}
