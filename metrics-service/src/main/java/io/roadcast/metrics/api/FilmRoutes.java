package io.roadcast.metrics.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.roadcast.core.BadInputException;
import io.roadcast.core.film.Picture;
import io.roadcast.metrics.film.FrameView;
import io.roadcast.metrics.film.Happening;
import io.roadcast.metrics.film.Incident;
import io.roadcast.metrics.film.MapView;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.FilmTable;
import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.RoadTable;
import io.roadcast.metrics.store.Run;
import io.roadcast.metrics.store.Status;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Viewers read what a run has stored, so however slow they are, it never waits for one. */
@RestController
@RequestMapping("/api/v1/runs/{id}")
@Tag(name = "Map", description = "What the map view shows, while a run goes and afterwards")
final class FilmRoutes {

    private static final int MAX_FRAMES = 20;
    /** An answer ends with the frame that takes it past this. */
    private static final int MAX_VEHICLES = 40_000;
    /** More would take the database's connections and the processors from the runs. */
    private static final int READERS = 2;

    private static final long PATIENCE_S = 2;

    /**
     * Some frames in a row.
     *
     * @param firstSeconds with the next, the times of the first and last frame that there are; null while there is none
     * @param incidents the latest up to the last of these frames
     */
    record Frames(
            Status status,
            @Nullable Double firstSeconds,
            @Nullable Double lastSeconds,
            List<FrameView> frames,
            List<Incident> incidents) {}

    /** With the time from one frame to the next, which is 0 for a run that has no film. */
    record RunMap(@JsonUnwrapped MapView map, double frameSeconds) {}

    record VehicleView(String name, List<Happening> happenings) {}

    private final ResultStore results;
    private final RoadTable roads;
    private final FilmTable films;
    private final Semaphore readers = new Semaphore(READERS, true);

    FilmRoutes(ResultStore results, RoadTable roads, FilmTable films) {
        this.results = results;
        this.roads = roads;
        this.films = films;
    }

    @GetMapping("/map")
    @Operation(summary = "Get the roads, and what else does not change")
    RunMap getMap(@PathVariable String id) {
        Run run = Refusal.runOrUnknown(results, id);
        return new RunMap(
                MapView.of(
                        results.submittedYaml(run.id()).orElseThrow(() -> Refusal.unknown("run", id)),
                        roads.of(run.id())),
                run.frameUs() / 1e6);
    }

    @GetMapping("/frames")
    @Operation(
            summary = "Get frames of the film",
            description =
                    "From the last that is not after `from` seconds, the first that is `after` them, or the newest. `area` is xmin,ymin,xmax,ymax in metres.")
    Frames getFrames(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String after,
            @RequestParam(defaultValue = "1") int count,
            @RequestParam(required = false) @Nullable String area)
            throws InterruptedException {
        if (count < 0 || count > MAX_FRAMES) {
            throw new BadInputException("count: expected 0 to " + MAX_FRAMES + ", found " + count);
        }
        String time = after == null ? from : after;
        double fromS =
                time == null ? Double.MAX_VALUE : numbers(after == null ? "from" : "after", time, 1, "seconds")[0];
        Envelope areaDm = area == null
                ? FrameView.everywhere()
                : areaDm(numbers("area", area, 4, "xmin,ymin,xmax,ymax in metres"));
        Run run = filmed(id);
        return inTurn(() -> frames(run, fromS, after == null ? 0 : 1, count, areaDm));
    }

    private Frames frames(Run run, double fromS, int skipped, int count, Envelope areaDm) {
        Optional<FilmTable.Span> span = films.span(run.id());
        if (span.isEmpty()) {
            return new Frames(run.status(), null, null, List.of(), List.of());
        }
        long last = span.get().last();
        long wanted =
                Math.round(fromS * 1e6) >= run.frameEndUs(last) ? last : Math.round(fromS * 1e6) / run.frameUs() - 1;
        long number = Math.max(span.get().first(), wanted + skipped);
        List<FrameView> frames = new ArrayList<>();
        for (long vehicles = 0; number <= last && frames.size() < count && vehicles < MAX_VEHICLES; number++) {
            frames.add(FrameView.of(run.frameEndUs(number), films.shots(run, number, areaDm), areaDm));
            vehicles += frames.get(frames.size() - 1).ids().length;
        }
        return new Frames(
                run.status(),
                run.frameEndUs(span.get().first()) / 1e6,
                run.frameEndUs(last) / 1e6,
                frames,
                frames.isEmpty() ? List.of() : films.incidents(run.id(), number - 1, areaDm));
    }

    @GetMapping("/vehicles/{vehicle}")
    @Operation(summary = "Tell when and through whom a vehicle was warned", description = "By its id in the frames.")
    VehicleView getVehicle(@PathVariable String id, @PathVariable long vehicle) throws InterruptedException {
        Run run = filmed(id);
        return inTurn(() -> new VehicleView(films.nameOf(run.id(), vehicle), films.happenings(run.id(), vehicle)));
    }

    private <T> T inTurn(Supplier<T> reading) throws InterruptedException {
        if (!readers.tryAcquire(PATIENCE_S, TimeUnit.SECONDS)) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "too many are watching at once. Try again shortly");
        }
        try {
            return reading.get();
        } finally {
            readers.release();
        }
    }

    private Run filmed(String id) {
        Run run = Refusal.runOrUnknown(results, id);
        if (run.frameUs() == 0) {
            throw new ConflictException(
                    "this run has no film, because it is part of a sweep or very large. Submit it alone, or with ?record=positions");
        }
        return run;
    }

    private static double[] numbers(String name, String text, int count, String expected) {
        String[] parts = text.split(",", -1);
        if (parts.length != count
                || !Stream.of(parts).allMatch(part -> part.strip().matches("-?\\d{1,12}(\\.\\d{1,20})?"))) {
            throw new BadInputException(name + ": expected " + expected + ", found \"" + text + '"');
        }
        return Stream.of(parts).mapToDouble(Double::parseDouble).toArray();
    }

    private static Envelope areaDm(double[] metres) {
        return new Envelope(
                (double) Picture.toDm(metres[0]),
                (double) Picture.toDm(metres[2]),
                (double) Picture.toDm(metres[1]),
                (double) Picture.toDm(metres[3]));
    }
}
