package io.roadcast.protocol.runtime;

import io.roadcast.api.Message;
import io.roadcast.api.Protocol;
import io.roadcast.core.message.Content;

/** Puts messages into frames and takes them out. Receivers get a copy, whether or not it has been through bytes. */
final class MessageCodec {

    private final MessageCopier copier;
    private final ObjectCodec codec;

    MessageCodec(Protocol protocol) {
        copier = new MessageCopier(new AllowList(protocol));
        codec = ObjectCodec.forMessages(protocol);
    }

    /** Refuses a message that could change. So it is the same whenever its bytes are asked for. */
    Content pack(Message message) {
        return Content.of(copier.copy(message), () -> encode(message));
    }

    Message unpack(Content content) {
        return (Message) content.open(this::decode);
    }

    /** Another zone's thread may ask, when it hands over a vehicle that has heard the frame. */
    private synchronized byte[] encode(Message message) {
        return codec.encode(message);
    }

    private synchronized Object decode(byte[] bytes) {
        return codec.decode(bytes);
    }
}
