package io.roadcast.protocol.spanning;

import io.roadcast.api.Vehicle;
import io.roadcast.protocol.spanning.OracleMessage.Link;
import io.roadcast.protocol.spanning.OracleMessage.Listener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learns from the air who hears this vehicle, and so its own ranges and theirs. Each list is keyed by address. */
final class Oracle {

    private record Entry(Status status, Link link, long learntUs) {}

    private record Tuples(Listener listener, long learntUs) {}

    private record Ranges(double forwardM, double backwardM) {}

    private final long lifetimeUs;

    /** The vehicles that this one hears. */
    private final IdTable<Entry> listened = new IdTable<>();

    /** The vehicles that hear this one. */
    private final IdTable<Entry> reached = new IdTable<>();

    /** The one-way links that pass over this vehicle, by their listener. */
    private final IdTable<Tuples> aware = new IdTable<>();

    /** Null if Reached may have changed since they were worked out. Every new alarm asks for them. */
    private @Nullable Ranges ranges;

    Oracle(long lifetimeUs) {
        this.lifetimeUs = lifetimeUs;
    }

    void hear(Vehicle vehicle, OracleMessage message) {
        Status me = Status.of(vehicle);
        noteSender(me, message.sender());
        readListened(me, message.sender());
        readAware(me, message);
        ranges = null;
    }

    /** The paper's Step 1. */
    private void noteSender(Status me, Listener sender) {
        Status status = sender.status();
        boolean hearsMe = sender.linkFrom(me.id()) != null;
        Link link = new Link(status.id(), status.aheadM(me.position()), hearsMe);
        listened.put(status.id(), new Entry(status, link, me.atUs()));
    }

    /** The paper's Step 2. The list is whole and first-hand, so it replaces what was known. */
    private void readListened(Status me, Listener sender) {
        reached.remove(sender.status().id());
        mergeIntoReached(me, sender);
        mergeIntoAware(me, sender);
    }

    /** The paper's Step 3. */
    private void readAware(Status me, OracleMessage message) {
        double senderM = me.aheadM(message.sender().status());
        for (Listener listener : message.aware()) {
            double listenerM = me.aheadM(listener.status());
            // Tuples only travel away from their listener, so two vehicles cannot keep a dead one alive.
            if (senderM * listenerM > 0 && Math.abs(senderM) <= Math.abs(listenerM) + Turn.SAME_PLACE_M) {
                mergeIntoReached(me, listener);
                mergeIntoAware(me, listener);
            }
        }
    }

    private void mergeIntoReached(Status me, Listener listener) {
        Link link = listener.linkFrom(me.id());
        if (link == null) {
            return;
        }
        Status status = listener.status();
        Entry known = reached.get(status.id());
        if (known == null || known.status().atUs() < status.atUs()) {
            reached.put(status.id(), new Entry(status, link, me.atUs()));
        }
    }

    private void mergeIntoAware(Status me, Listener listener) {
        Status status = listener.status();
        Tuples known = aware.get(status.id());
        if (known != null && known.listener().status().atUs() >= status.atUs()) {
            return;
        }
        double listenerM = me.aheadM(status);
        List<Link> overMe = new ArrayList<>();
        for (Link link : listener.links()) {
            // The speaker of a mutual link reads the listener's own list, and needs no go-between.
            Entry speaker = link.mutual() ? null : listened.get(link.speakerId());
            if (speaker != null && me.aheadM(speaker.status()) * listenerM <= 0) {
                overMe.add(link);
            }
        }
        aware.put(status.id(), new Tuples(new Listener(status, List.copyOf(overMe)), me.atUs()));
    }

    /** Drops the entries that no newer word has renewed for a lifetime. */
    void expire(long nowUs) {
        long oldestUs = nowUs - lifetimeUs;
        listened.removeIf(entry -> entry.learntUs() < oldestUs);
        reached.removeIf(entry -> entry.learntUs() < oldestUs);
        aware.removeIf(tuples -> tuples.learntUs() < oldestUs);
        ranges = null;
    }

    /** This vehicle, with the ranges that its farthest listeners prove. */
    Status self(Vehicle vehicle) {
        if (ranges == null) {
            ranges = provenRanges();
        }
        return Status.of(vehicle).withRanges(ranges.forwardM(), ranges.backwardM());
    }

    private Ranges provenRanges() {
        double forwardM = 0;
        double backwardM = 0;
        for (Entry entry : reached.values()) {
            forwardM = Math.max(forwardM, entry.link().aheadM());
            backwardM = Math.max(backwardM, -entry.link().aheadM());
        }
        return new Ranges(forwardM, backwardM);
    }

    /** The vehicles that hear this one, where they should be by now. */
    List<Status> reached(long nowUs) {
        return reached.values().stream().map(entry -> entry.status().at(nowUs)).toList();
    }

    OracleMessage message(Vehicle vehicle) {
        List<Link> links = listened.values().stream().map(Entry::link).toList();
        return OracleMessage.of(
                new Listener(self(vehicle), List.copyOf(links)),
                aware.values().stream()
                        .map(Tuples::listener)
                        .filter(listener -> !listener.links().isEmpty())
                        .toList());
    }
}
