package io.roadcast.api;

/** What an agent can know and do: no more than a real car could. It is valid during one call of the agent. */
public interface Vehicle {

    long id();

    /** Microseconds since the start of the run. All clocks agree, as they do under satellite time. */
    long nowUs();

    Pose pose();

    RoadMap map();

    /** The longest range that the radio is built for. What this vehicle really reaches may differ. */
    double radioRangeM();

    /** How long a receiver takes to hand a frame to its agent. */
    long radioLatencyUs();

    /** How long a message of this size is on the air, not counting any wait for the channel. */
    long airtimeUs(int sizeBytes);

    /** The vehicle's next random number, uniform in [0, 1). Any other source would make runs unrepeatable. */
    double random();

    void broadcast(Message message);

    /** Starts a timer, or starts it afresh if an equal one is running. */
    void setTimer(Timer timer, long delayUs);

    /** Stops the timer that equals this one, if it is running. */
    void cancelTimer(Timer timer);

    /**
     * Adds a value, 0 or more, to a distribution in the run's results. It is for facts about the protocol's own
     * working, such as a forwarder's rank. A name is a letter followed by at most 39 letters and digits.
     */
    void report(String name, long value);

    /** Has a belief checked against the truth, for the run's results. The agent never learns how good it was. */
    void report(Estimate estimate);
}
