package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Groups of drivers. Each driver keeps one speed, drawn uniformly from those of the group. */
public record SpeedMix(List<Group> groups) {

    public record Group(double share, SpeedRange speed) {}

    static final ValueType<SpeedMix> TYPE = new Type();

    /** From the lowest speed of any group to the highest. */
    SpeedRange span() {
        return new SpeedRange(
                groups.stream()
                        .mapToDouble(group -> group.speed().minMps())
                        .min()
                        .orElseThrow(),
                groups.stream()
                        .mapToDouble(group -> group.speed().maxMps())
                        .max()
                        .orElseThrow());
    }

    private static final class Type implements ValueType<SpeedMix> {
        private static final ValueType<Double> SHARE =
                Parameter.share("share", "A group's share.").type();
        private static final Pattern GROUP = Pattern.compile("(?i)(.+?)\\s+at\\s+(.+?)(?:\\s+to\\s+(.+))?");
        private static final Pattern UNIT = Pattern.compile("(?i)[km][a-z/ ]*$");

        @Override
        public String description() {
            return "shares and speeds such as [60% at 30 m/s, 40% at 32 m/s to 38 m/s]";
        }

        @Override
        public SpeedMix parse(String text) {
            List<Group> groups = Arrays.stream(
                            text.strip().replaceAll("^\\[|]$", "").split(", ", -1))
                    .map(this::group)
                    .toList();
            double total = groups.stream().mapToDouble(Group::share).sum();
            if (Math.abs(total - 1) > 1e-9) {
                throw new IllegalArgumentException(
                        "expected shares that add up to 100%, found " + Math.round(total * 1e4) / 100.0 + "%");
            }
            return new SpeedMix(groups);
        }

        private Group group(String text) {
            Matcher parts = GROUP.matcher(text.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException("expected " + description() + ", found \"" + text + '"');
            }
            String speeds = parts.group(3) == null ? parts.group(2) : interval(parts.group(2), parts.group(3));
            return new Group(SHARE.parse(parts.group(1)), SpeedRange.TYPE.parse(speeds));
        }

        /** Nobody who writes "20 to 100 km/h" means 20 m/s. */
        private static String interval(String least, String most) {
            Matcher unit = UNIT.matcher(most);
            boolean shared = !UNIT.matcher(least).find() && unit.find();
            return "[" + least + (shared ? unit.group() : "") + ", " + most + "]";
        }

        @Override
        public String format(SpeedMix mix) {
            return mix.groups().stream()
                    .map(group -> SHARE.format(group.share()) + " at "
                            + ValueType.speed().format(group.speed().minMps()) + " to "
                            + ValueType.speed().format(group.speed().maxMps()))
                    .collect(Collectors.joining(", ", "[", "]"));
        }

        @Override
        public boolean takesList() {
            return true;
        }
    }
}
