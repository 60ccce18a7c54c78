package io.roadcast.core.stage;

import io.roadcast.core.stage.Wiring.Feed;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import java.util.ArrayList;
import java.util.List;

/** Holds a stage's envelopes until their turn. They may come in any order, and more than once. */
final class Mailbox {

    private final Int2ObjectSortedMap<Channel> channels = new Int2ObjectAVLTreeMap<>();

    /** One sender's envelopes, which are taken in order of interval. */
    private static final class Channel {
        final Address sender;
        final List<Envelope> waiting = new ArrayList<>();
        long lastTaken = -1;

        Channel(Address sender) {
            this.sender = sender;
        }

        void write(WireWriter out) {
            sender.write(out);
            out.writeLong(lastTaken);
            out.writeList(waiting, Envelope::write);
        }

        static Channel read(WireReader in) {
            Channel channel = new Channel(Address.read(in));
            channel.lastTaken = in.readLong();
            channel.waiting.addAll(in.readList(Envelope::read));
            return channel;
        }
    }

    /** Returns false for an envelope that has been here before. */
    boolean add(Envelope envelope) {
        Channel channel = channelFrom(envelope.from());
        int at = channel.waiting.size();
        while (at > 0 && channel.waiting.get(at - 1).interval() > envelope.interval()) {
            at--;
        }
        long before = at > 0 ? channel.waiting.get(at - 1).interval() : channel.lastTaken;
        if (envelope.interval() <= before) {
            return false;
        }
        channel.waiting.add(at, envelope);
        return true;
    }

    boolean holds(Feed feed) {
        Channel channel = channels.get(feed.sender().index());
        return channel != null
                && !channel.waiting.isEmpty()
                && channel.waiting.get(0).interval() == feed.interval();
    }

    Envelope take(Feed feed) {
        Channel channel = channelFrom(feed.sender());
        channel.lastTaken = feed.interval();
        return channel.waiting.remove(0);
    }

    private Channel channelFrom(Address sender) {
        Channel channel = channels.get(sender.index());
        if (channel == null) {
            channel = new Channel(sender);
            channels.put(sender.index(), channel);
        }
        return channel;
    }

    void save(WireWriter out) {
        out.writeList(channels.values(), Channel::write);
    }

    void restore(WireReader in) {
        in.readList(Channel::read).forEach(channel -> channels.put(channel.sender.index(), channel));
    }
}
