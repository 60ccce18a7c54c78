package io.roadcast.core.input.scenario;

import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.ProtocolSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the protocol section, whose keys depend on the protocol that it names. */
final class ProtocolReader {

    private static final String NAME = ProtocolSpec.NAME.name();
    private static final String DEFAULT_NAME = ProtocolSpec.NAME.defaultText().orElseThrow();

    private final List<Protocol> protocols;

    ProtocolReader(List<Protocol> protocols) {
        this.protocols = List.copyOf(protocols);
    }

    /** The protocol that a scenario names, unchecked, since an override may yet replace it. */
    static String nameIn(Value.Mapping scenario) {
        Value.Entry section = scenario.get(Layout.PROTOCOL);
        Value.Entry name =
                section != null && section.value() instanceof Value.Mapping mapping ? mapping.get(NAME) : null;
        return name != null && name.value() instanceof Value.Scalar scalar ? scalar.text() : DEFAULT_NAME;
    }

    ProtocolSpec read(Section section, String nameInFile, Consumer<String> warnings) {
        Protocol protocol = named(section);
        if (!Names.same(protocol.name(), nameInFile)) {
            dropForeignKeys(section, protocol, warnings);
        }
        Settings settings = section.settings(protocol.parameters(), List.of(NAME));
        section.build(settings, protocol::configure);
        return new ProtocolSpec(protocol.name(), settings);
    }

    void warnOfUnservedHazards(Section section, List<HazardSpec> hazards, Consumer<String> warnings) {
        Protocol protocol = named(section);
        hazards.stream()
                .map(HazardSpec::kind)
                .distinct()
                .filter(kind -> !protocol.hazardKinds().contains(kind))
                .forEach(kind -> warnings.accept(section.say(
                        NAME,
                        protocol.name() + " warns nobody of "
                                + HazardSpec.KIND.type().format(kind) + " hazards")));
    }

    private Protocol named(Section section) {
        String name = section.given(ProtocolSpec.NAME).orElse(DEFAULT_NAME);
        List<String> known = protocols.stream().map(Protocol::name).toList();
        return protocols.stream()
                .filter(protocol -> Names.same(protocol.name(), name))
                .findFirst()
                .orElseThrow(() -> section.error(
                        NAME,
                        "unknown protocol \"" + name + "\" (a plug-in needs --plugins or ROADCAST_PLUGINS), "
                                + (known.isEmpty()
                                        ? "none is installed"
                                        : "expected one of " + String.join(", ", known))
                                + Names.suggestion(name, known)));
    }

    /** The file's parameters were written for another protocol, so those that this one lacks are no mistake. */
    private static void dropForeignKeys(Section section, Protocol protocol, Consumer<String> warnings) {
        Optional<Origin> chosenAt = section.entry(NAME).map(Value.Entry::origin);
        for (Value.Entry entry : section.entries()) {
            boolean known = Names.same(entry.key(), NAME)
                    || protocol.parameters().stream().anyMatch(parameter -> Names.same(parameter.name(), entry.key()));
            if (!known
                    && chosenAt.map(entry.origin()::yieldsTo)
                            .orElse(entry.origin().inFile())) {
                warnings.accept(section.say(entry.key(), "ignored, " + protocol.name() + " has no such parameter"));
                section.remove(entry.key());
            }
        }
    }
}
