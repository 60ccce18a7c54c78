package io.roadcast.protocol.runtime;

import io.roadcast.api.Timer;
import io.roadcast.core.message.FramesHeard.Delivery;
import io.roadcast.core.message.Perception.Sighting;

/**
 * Something that is about to happen to agents. The order is total and comes from content alone, so each vehicle meets
 * its events in the same order however they got to its zone.
 */
abstract sealed class Event implements Comparable<Event> {

    final long atUs;
    private final int rank;
    private final long first;
    private final long second;
    private final long third;

    private Event(long atUs, int rank, long first, long second, long third) {
        this.atUs = atUs;
        this.rank = rank;
        this.first = first;
        this.second = second;
        this.third = third;
    }

    @Override
    public final int compareTo(Event other) {
        if (atUs != other.atUs) {
            return Long.compare(atUs, other.atUs);
        }
        if (rank != other.rank) {
            return Integer.compare(rank, other.rank);
        }
        if (first != other.first) {
            return Long.compare(first, other.first);
        }
        return second != other.second ? Long.compare(second, other.second) : Long.compare(third, other.third);
    }

    static final class Start extends Event {
        final long vehicle;

        Start(long vehicle, long atUs) {
            super(atUs, 0, vehicle, 0, 0);
            this.vehicle = vehicle;
        }
    }

    /** A step begins in the reachability graph. It comes last, so that what arrives at that moment goes on at once. */
    static final class Round extends Event {
        Round(long atUs) {
            super(atUs, Integer.MAX_VALUE, Long.MAX_VALUE, 0, 0);
        }
    }

    static final class Sensing extends Event {
        final Sighting sighting;

        Sensing(Sighting sighting) {
            super(
                    sighting.report().observedAtUs(),
                    1,
                    sighting.observer(),
                    sighting.report().hazardId(),
                    0);
            this.sighting = sighting;
        }
    }

    /** One frame may come in several parts, each with its own receivers. At one moment, fewer hops come first. */
    static final class Arrival extends Event {
        final Delivery delivery;

        Arrival(Delivery delivery) {
            super(
                    delivery.atUs(),
                    2 + delivery.frame().hops(),
                    delivery.frame().sender(),
                    delivery.frame().number(),
                    delivery.receivers()[0]);
            this.delivery = delivery;
        }
    }

    /** It stays in the queue when it is cancelled or its vehicle leaves, and is passed over when its turn comes. */
    static final class Alarm extends Event {
        final Station station;
        final long number;
        final Timer timer;
        boolean cancelled;

        Alarm(Station station, long atUs, long number, Timer timer) {
            super(atUs, Integer.MAX_VALUE, station.id, number, 0);
            this.station = station;
            this.number = number;
            this.timer = timer;
        }
    }
}
