package io.roadcast.core.input.trace;

import io.roadcast.core.trace.Row;

/**
 * Recognises the ns-2 files of SUMO's traceExporter. It places every vehicle from the start, sends it to that very
 * place as it departs, and then gives it a setdest each step until it arrives.
 */
final class Ns2Export implements RowSorter.Visitor {

    private final Row start = new Row();
    private int node = -1;
    private boolean departed = true;
    private long lastUs;
    private boolean fits = true;
    private long shortestUs = Long.MAX_VALUE;
    private long shortestGaps;
    private long gaps;

    private Ns2Export() {}

    /** SUMO's step, or 0 if the commands are not traceExporter's. */
    static long stepUs(RowSorter commands) {
        Ns2Export export = new Ns2Export();
        commands.forEach(export);
        // Teleports leave a few longer gaps.
        boolean regular = export.shortestGaps > 1 && 4 * export.shortestGaps >= 3 * export.gaps;
        return export.fits && export.departed && regular ? export.shortestUs : 0;
    }

    @Override
    public void visit(int vehicle, int line, Row command) {
        if (vehicle != node) {
            fits &= departed;
            node = vehicle;
            departed = false;
        }
        boolean isSet = Double.isNaN(command.speedMps);
        fits &= isSet == (command.timeUs == Ns2Reader.UNTIMED_US);
        if (isSet) {
            Ns2Motion.applySet(command, start);
            return;
        }
        if (!departed) {
            fits &= start.distanceM(command) == 0;
        } else if (command.timeUs > lastUs) {
            noteGap(command.timeUs - lastUs);
        }
        departed = true;
        lastUs = command.timeUs;
    }

    private void noteGap(long gapUs) {
        if (gapUs < shortestUs) {
            shortestUs = gapUs;
            shortestGaps = 0;
        }
        shortestGaps += gapUs == shortestUs ? 1 : 0;
        gaps++;
    }
}
