package io.roadcast.api;

/**
 * A message that tells drivers of a hazard. Whoever receives one counts as warned, whatever its agent does with it. A
 * vehicle may warn only of a hazard that it has sensed or been warned of.
 */
public interface Warning extends Message {

    long hazardId();
}
