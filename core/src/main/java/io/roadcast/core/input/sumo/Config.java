package io.roadcast.core.input.sumo;

import io.roadcast.core.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The options of a .sumocfg file that bear on the traffic. */
final class Config {

    private static final Set<String> ROOTS = Set.of("configuration", "sumoconfiguration");
    private static final Set<String> QUIET_SECTIONS = Set.of("output", "report", "gui_only");
    private static final Pattern QUIET_OPTIONS = Pattern.compile(
            ".*(output|log|xml-validation|gui|verbose|warnings|threads|statistics).*|start|quit-on-end");
    private static final Map<String, String> SYNONYMS = Map.of(
            "n", "net-file",
            "net", "net-file",
            "r", "route-files",
            "routes", "route-files",
            "a", "additional-files",
            "additional", "additional-files",
            "b", "begin",
            "e", "end");
    private static final String VALUE = "value";

    final Path network;

    /** In SUMO's order: additional files, then routes. */
    final List<Path> contents = new ArrayList<>();

    final long beginMs;

    /** Only a flow with no end of its own looks at this. */
    final OptionalLong endMs;

    final long stepMs;
    final boolean ignoresRouteErrors;
    final OptionalDouble speedDeviation;

    private final Map<String, Element> options = new LinkedHashMap<>();

    Config(SumoFiles files, Path file, Omissions omissions) {
        files.scan(file, Config::requireRoot, this::collect);
        List<Path> networks = files(files, file, "net-file");
        if (networks.size() != 1) {
            throw new BadInputException(
                    files.nameOf(file) + ": expected one network in <net-file>, found " + networks.size());
        }
        network = networks.get(0);
        contents.addAll(files(files, file, "additional-files"));
        contents.addAll(files(files, file, "route-files"));
        beginMs = take("begin").map(option -> option.timeMs(VALUE)).orElse(0L);
        endMs = take("end").stream()
                .mapToLong(option -> option.signedTimeMs(VALUE))
                .filter(timeMs -> timeMs >= 0)
                .findFirst();
        stepMs = Math.max(
                1, take("step-length").map(option -> option.timeMs(VALUE)).orElse(1000L));
        ignoresRouteErrors =
                take("ignore-route-errors").map(option -> option.flag(VALUE)).orElse(false);
        speedDeviation = take("default.speeddev").stream()
                .mapToDouble(option -> option.number(VALUE, -1, 10))
                .filter(deviation -> deviation >= 0)
                .findFirst();
        options.keySet().stream()
                .filter(option -> !QUIET_OPTIONS.matcher(option).matches())
                .forEach(option -> omissions.ignore("the options", option));
    }

    static boolean isConfig(Path file) {
        return ROOTS.contains(SumoFiles.rootKind(file));
    }

    private static void requireRoot(Element root) {
        if (!ROOTS.contains(root.kind())) {
            String found = root.kind().equals("net")
                    ? "this is a SUMO network, which goes in map.file"
                    : "the root element is <" + root.tag() + ">";
            throw root.place().fault(found + "; expected a SUMO configuration (.sumocfg), or a zip archive with one");
        }
    }

    private void collect(Element element) {
        if (QUIET_SECTIONS.contains(element.kind())) {
            return;
        }
        element.children().forEach(this::collect);
        String value = element.text(VALUE, element.text("v", element.content()));
        if (!value.isEmpty()) {
            Element option = new Element(element.tag(), element.place(), new String[] {VALUE}, new String[] {value});
            if (options.put(SYNONYMS.getOrDefault(element.kind(), element.kind()), option) != null) {
                throw option.fault("is given twice");
            }
        }
    }

    private Optional<Element> take(String name) {
        return Optional.ofNullable(options.remove(name));
    }

    private List<Path> files(SumoFiles files, Path config, String name) {
        List<Path> found = new ArrayList<>();
        take(name).ifPresent(option -> {
            for (String listed : StringUtils.split(option.text(VALUE), ",;")) {
                // Old versions set names apart with spaces, which new ones allow within a name.
                List<String> words = List.of(StringUtils.split(listed));
                boolean several = files.find(config, listed.strip()).isEmpty()
                        && words.stream().allMatch(word -> word.matches("(?i).+\\.(xml|gz)"));
                for (String typed : several ? words : List.of(listed.strip())) {
                    found.add(files.require(config, option.place(), typed));
                }
            }
        });
        return found;
    }
}
