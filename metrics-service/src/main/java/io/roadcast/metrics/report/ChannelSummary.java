package io.roadcast.metrics.report;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import org.jspecify.annotations.Nullable;

/** The {@code channel} part of {@code summary.json}. */
@JsonPropertyOrder(alphabetic = false)
public record ChannelSummary(
        long framesOnAir,
        long bytesOnAir,
        long droppedQueueFull,
        long droppedExpired,
        @Nullable Double busyRatio,
        long inRange,
        long received,
        Losses lost) {

    /** With {@code received}, these add up to {@code inRange}. */
    @JsonPropertyOrder(alphabetic = false)
    public record Losses(
            long tooWeak, long whileSending, long whileReceiving, long interference, long noise, long chance) {

        long total() {
            return tooWeak + whileSending + whileReceiving + interference + noise + chance;
        }
    }

    static ChannelSummary of(RunResult result) {
        Losses lost = new Losses(
                result.count(Counter.LOST_TOO_WEAK),
                result.count(Counter.LOST_WHILE_SENDING),
                result.count(Counter.LOST_WHILE_RECEIVING),
                result.count(Counter.LOST_TO_INTERFERENCE),
                result.count(Counter.LOST_TO_NOISE),
                result.count(Counter.LOST_BY_CHANCE));
        long probes = result.count(Counter.CHANNEL_PROBES);
        return new ChannelSummary(
                result.count(Counter.FRAMES_ON_AIR),
                result.count(Counter.BYTES_ON_AIR),
                result.count(Counter.DROPPED_QUEUE_FULL),
                result.count(Counter.DROPPED_EXPIRED),
                probes == 0 ? null : (double) result.count(Counter.CHANNEL_PROBES_BUSY) / probes,
                result.count(Counter.IN_RANGE_RECEIVED) + lost.total(),
                result.count(Counter.IN_RANGE_RECEIVED),
                lost);
    }
}
