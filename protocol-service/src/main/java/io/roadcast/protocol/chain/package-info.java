/** BroadcastChain: a chain of transmitters, one every four fifths of the range, covers a hazard's dangerous area. */
@NullMarked
package io.roadcast.protocol.chain;

import org.jspecify.annotations.NullMarked;
