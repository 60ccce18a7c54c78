package io.roadcast.protocol.wam;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.function.Supplier;

/** The protocol of Chisalita and Shahmehri (WINSYS 2006). */
public final class Wam implements Protocol {
    private static final Parameter<Deferral.Kind> DEFER = Parameter.choice(
                    "defer", Deferral.Kind.class, "Whether chance or the distance to the sender sets a relay's wait.")
            .byDefault("random");
    private static final Parameter<WamRules.Scope> SCOPE = Parameter.choice(
                    "scope", WamRules.Scope.class, "Whether a warning is for the issuer's local network or for all.")
            .byDefault("large");
    private static final Parameter<Double> SERVICE_AREA = Parameter.length(
                    "serviceArea", "How far a local network extends (the paper's SAT).")
            .byDefault("300 m")
            .between("1 m", "10 km");
    private static final Parameter<Long> MAX_HOSTS = Parameter.integer(
                    "maxHosts", "The most hosts in a local network (MNH). It also sets the retransmission counter.")
            .byDefault("20")
            .between("1", "255");
    private static final Parameter<Long> BSM_PERIOD = Parameter.duration("bsmPeriod", "Time between a vehicle's BSMs.")
            .byDefault("100 ms")
            .between("1 ms", "1 h");
    private static final Parameter<Long> EXPIRY = Parameter.duration(
                    "expiry", "A host that is not heard for this long leaves the local network.")
            .byDefault("10 × bsmPeriod", settings -> 10 * settings.get(BSM_PERIOD))
            .between("1 ms", "10 h");
    private static final Parameter<Long> RANDOM_DEFER = Parameter.duration("randomDefer", "The longest random wait.")
            .byDefault("100 ms")
            .between("0 s", "1 min");
    private static final Parameter<Long> MAX_DEFER = Parameter.duration(
                    "maxDefer", "The longest wait by distance (Tmax).")
            .byDefault("200 ms")
            .between("0 s", "1 min");
    private static final Parameter<Long> REGULAR_DEFER = Parameter.duration(
                    "regularDefer", "The wait by distance of a far receiver (Tdr).")
            .byDefault("50 ms")
            .between("0 s", "1 min");
    private static final Parameter<Double> FAR_FACTOR = Parameter.number(
                    "farFactor", "A receiver is far from so many times serviceArea on (k).")
            .byDefault("3")
            .between("0.01", "100");
    private static final Parameter<Criticality.Filter> ACCEPT_TYPE = Parameter.choice(
                    "acceptType", Criticality.Filter.class, "The criticality type that vehicles accept.")
            .byDefault("any");
    private static final Parameter<Long> ACCEPT_LEVEL = Parameter.integer(
                    "acceptLevel", "The least criticality level that vehicles accept.")
            .byDefault("1")
            .between("1", Integer.toString(Criticality.HIGHEST_LEVEL));
    private static final Parameter<Long> COPIES = Parameter.integer(
                    "copies", "How many times the issuer sends a warning, bsmPeriod apart.")
            .byDefault("1")
            .between("1", "1000");
    private static final Parameter<Long> VALIDITY = Parameter.duration(
                    "validity", "A warning of this age is ignored and forgotten.")
            .byDefault("30 s")
            .between("1 ms", "1 h");
    private static final Parameter<Long> BSM_SIZE = Parameter.size("bsmSize", "A BSM's size, without headers.")
            .byDefault("40 B")
            .between("1 B", "2304 B");
    private static final Parameter<Long> WAM_SIZE = Parameter.size("wamSize", "A warning's size, without headers.")
            .byDefault("64 B")
            .between("1 B", "2304 B");

    @Override
    public String name() {
        return "wam";
    }

    @Override
    public String description() {
        return "Beacons build local networks, and each vehicle that accepts a warning passes it on once, after a wait.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEFER,
                SCOPE,
                SERVICE_AREA,
                MAX_HOSTS,
                BSM_PERIOD,
                EXPIRY,
                RANDOM_DEFER,
                MAX_DEFER,
                REGULAR_DEFER,
                FAR_FACTOR,
                ACCEPT_TYPE,
                ACCEPT_LEVEL,
                COPIES,
                VALIDITY,
                BSM_SIZE,
                WAM_SIZE);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        if (settings.get(REGULAR_DEFER) > settings.get(MAX_DEFER)) {
            throw new IllegalArgumentException("regularDefer cannot be longer than maxDefer");
        }
        WamRules rules = new WamRules(
                settings.get(SCOPE),
                new LocalNetwork.Limits(
                        settings.get(SERVICE_AREA), settings.get(MAX_HOSTS).intValue(), settings.get(EXPIRY)),
                new Deferral(
                        settings.get(DEFER),
                        settings.get(RANDOM_DEFER),
                        settings.get(MAX_DEFER),
                        settings.get(REGULAR_DEFER),
                        settings.get(FAR_FACTOR) * settings.get(SERVICE_AREA)),
                settings.get(ACCEPT_TYPE),
                settings.get(ACCEPT_LEVEL).intValue(),
                settings.get(COPIES).intValue(),
                settings.get(VALIDITY),
                settings.get(BSM_PERIOD),
                settings.get(BSM_SIZE).intValue(),
                settings.get(WAM_SIZE).intValue());
        return () -> new WamAgent(rules);
    }
}
