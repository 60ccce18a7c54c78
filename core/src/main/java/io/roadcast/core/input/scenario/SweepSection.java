package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.sweep.Bins;
import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.core.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Reads a sweep's design from the keys beside {@code vary}. */
final class SweepSection {

    static final String SEEDS = "seeds";
    static final String VARY = "vary";
    static final String QUICK = "quick";

    private static final String BINS = "bins";
    private static final String CHARTS = "charts";
    private static final String ONLY = "only";
    private static final int MAX_SEEDS = 10_000;
    private static final int MAX_CHARTS = 100;
    private static final int MAX_BINS = 100;

    private static final Parameter<Long> SEED_COUNT =
            Parameter.integer(SEEDS, "").between("1", Integer.toString(MAX_SEEDS));
    private static final Parameter<String> COMPARE = Parameter.text("compare", "");
    private static final Parameter<String> METRIC = Parameter.text("metric", "");
    private static final Parameter<String> X = Parameter.text("x", "");
    private static final Parameter<String> SERIES = Parameter.text("series", "");
    private static final Parameter<String> TITLE = Parameter.text("title", "");
    private static final Parameter<String> LOG =
            Parameter.choice("log", List.of("none", "x", "y", "both"), "").byDefault("none");

    private final Section section;
    private final List<Variation> variations;

    SweepSection(Section section) {
        section.refuseUnknownKeys(List.of(SEEDS, VARY, COMPARE.name(), BINS, CHARTS, QUICK));
        this.section = section;
        variations = VariationsReader.read(section);
    }

    List<Variation> variations() {
        return variations;
    }

    Sweep design(String name, long firstSeed) {
        Optional<Variation> compared = section.given(COMPARE)
                .map(key -> variation(section, COMPARE.name(), key))
                .or(() -> variations.stream().filter(Variation::picksProtocol).findFirst());
        Sweep sweep = new Sweep(
                name,
                variations.stream().map(Variation::axis).toList(),
                seeds(firstSeed),
                compared.map(Variation::key),
                section.child(BINS).entries().stream().map(this::bins).toList(),
                charts());
        if (sweep.runs() > Sweep.MAX_RUNS) {
            throw section.error(
                    SEEDS,
                    sweep.points() + " points with " + sweep.seeds().size() + " seeds are more than the limit of "
                            + Sweep.MAX_RUNS + " runs");
        }
        return sweep;
    }

    private List<Long> seeds(long first) {
        Value.Entry entry = section.entry(SEEDS).orElse(null);
        if (entry == null || !(entry.value() instanceof Value.Sequence)) {
            return LongStream.range(0, section.given(SEED_COUNT).orElse(1L))
                    .mapToObj(offset -> first + offset)
                    .toList();
        }
        List<Long> seeds = wholeNumbers(section.dotted(SEEDS), entry, MAX_SEEDS);
        if (seeds.stream().distinct().count() < seeds.size()) {
            throw section.error(SEEDS, "a seed is listed twice, which would make the intervals too narrow");
        }
        return seeds;
    }

    private Bins bins(Value.Entry entry) {
        String path = section.dotted(Names.dotted(BINS, entry.key()));
        List<Long> edges = wholeNumbers(path, entry, MAX_BINS);
        if (edges.get(0) < 0 || !edges.equals(edges.stream().distinct().sorted().toList())) {
            throw entry.origin().error(path, "expected the bins' upper edges in rising order, as in [0, 5, 25]");
        }
        return new Bins(entry.key(), edges);
    }

    private static List<Long> wholeNumbers(String path, Value.Entry entry, int most) {
        List<Value> items = Section.itemsOf(path, entry);
        if (items.isEmpty() || items.size() > most) {
            throw entry.origin().error(path, "expected a list of 1 to " + most + " whole numbers");
        }
        List<Long> numbers = new ArrayList<>();
        for (Value item : items) {
            try {
                numbers.add(Scenario.SEED.parse(VariationsReader.labelOf("", item)));
            } catch (IllegalArgumentException e) {
                throw item.origin().error(path, String.valueOf(e.getMessage()));
            }
        }
        return numbers;
    }

    private List<ChartSpec> charts() {
        String path = section.dotted(CHARTS);
        List<Value> items =
                section.entry(CHARTS).map(entry -> Section.itemsOf(path, entry)).orElse(List.of());
        if (items.size() > MAX_CHARTS) {
            throw section.error(CHARTS, "more than the limit of " + MAX_CHARTS + " charts");
        }
        List<ChartSpec> charts = new ArrayList<>();
        for (Value item : items) {
            charts.add(chart(Section.of(path + "." + charts.size(), item.origin(), item)));
        }
        return charts;
    }

    private ChartSpec chart(Section chart) {
        SortedMap<String, String> only = new TreeMap<>();
        for (Value.Entry held : chart.child(ONLY).entries()) {
            Variation variation = variation(chart, ONLY, held.key());
            String label = VariationsReader.labelOf(held.key(), held.value());
            List<String> labels = variation.axis().labels();
            only.put(variation.key(), among(labels, label, chart, ONLY, "a value of " + variation.key()));
        }
        ChartSpec spec = chart.build(
                chart.settings(List.of(METRIC, X, SERIES, TITLE, LOG), List.of(ONLY)),
                settings -> new ChartSpec(
                        settings.get(METRIC),
                        settings.find(X)
                                .map(key -> variation(chart, X.name(), key).key()),
                        settings.find(SERIES)
                                .map(key -> variation(chart, SERIES.name(), key).key()),
                        only,
                        settings.find(TITLE),
                        List.of("x", "both").contains(settings.get(LOG)),
                        List.of("y", "both").contains(settings.get(LOG))));
        List<String> used = new ArrayList<>(only.keySet());
        spec.x().ifPresent(used::add);
        spec.series().ifPresent(used::add);
        if (used.stream().distinct().count() < used.size()) {
            throw chart.error("expected different keys in x, series and only");
        }
        return spec;
    }

    private Variation variation(Section in, String key, String typed) {
        List<String> keys = variations.stream().map(Variation::key).toList();
        return variations.get(keys.indexOf(among(keys, typed, in, key, "a varied key")));
    }

    private static String among(List<String> known, String typed, Section in, String key, String what) {
        return known.contains(typed)
                ? typed
                : known.stream()
                        .filter(name -> Names.same(name, typed))
                        .findFirst()
                        .orElseThrow(() -> in.error(
                                key,
                                "expected " + what + " ("
                                        + (known.isEmpty() ? "there is none" : String.join(", ", known)) + "), found \""
                                        + typed + '"' + Names.suggestion(typed, known)));
    }
}
