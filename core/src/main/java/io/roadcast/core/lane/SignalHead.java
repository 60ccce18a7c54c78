package io.roadcast.core.lane;

/** One of a plan's heads, which stands where a way across a junction begins. */
public record SignalHead(SignalPlan plan, int index) {

    public SignalPlan.Light lightAt(long timeUs) {
        return plan.lightAt(index, timeUs);
    }

    public long usUntilRed(long timeUs) {
        return plan.usUntilRed(index, timeUs);
    }
}
