package io.roadcast.metrics.film;

import io.roadcast.core.film.Shot;
import io.roadcast.core.film.Story;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Collects a film that is small enough to go in a report. A long or crowded one gets fewer frames. */
public final class Reel implements Consumer<List<Shot>> {

    /** About 10 MB of the page. */
    private static final long MAX_NUMBERS = 8_000_000;

    private static final int MAX_HAPPENINGS = 300_000;

    /** All that the report's player has. */
    record Content(
            MapView map,
            List<FrameView> frames,
            List<Incident> incidents,
            Map<Long, List<Happening>> happenings,
            Map<Long, String> names,
            boolean whole) {}

    private List<FrameView> frames = new ArrayList<>();
    private final List<Story> stories = new ArrayList<>();
    private final Map<Long, String> names = new TreeMap<>();
    private long offered;
    private long stride = 1;
    private long numbers;
    private long happenings;

    /** Takes the shots of the next frame. */
    @Override
    public void accept(List<Shot> shots) {
        if (happenings < MAX_HAPPENINGS) {
            for (Shot shot : shots) {
                stories.add(shot.story());
                shot.names().forEach(name -> names.put(name.id(), name.text()));
                happenings += shot.story().verdicts().size()
                        + shot.story().warnings().stream()
                                .mapToLong(warning -> warning.vehicles().length)
                                .sum();
            }
        }
        if (offered++ % stride == 0) {
            frames.add(FrameView.of(shots.get(0).atUs(), shots, FrameView.everywhere()));
            numbers += sizeOf(frames.get(frames.size() - 1));
        }
        if (numbers > MAX_NUMBERS) {
            List<FrameView> all = frames;
            frames = new ArrayList<>();
            for (int index = 0; index < all.size(); index += 2) {
                frames.add(all.get(index));
            }
            numbers = frames.stream().mapToLong(Reel::sizeOf).sum();
            stride *= 2;
        }
    }

    private static long sizeOf(FrameView frame) {
        return 20
                + 5L * frame.ids().length
                + frame.flashes().length
                + frame.hazards().stream()
                        .mapToLong(hazard -> 20 + hazard.path().length)
                        .sum();
    }

    /** Its JSON, with gzip and in Base64. */
    public String pack(MapView map) {
        Map<Long, List<Happening>> byVehicle = new TreeMap<>();
        stories.forEach(story -> Happening.tell(
                story,
                vehicle -> true,
                id -> names.getOrDefault(id, Long.toString(id)),
                (vehicle, happening) -> byVehicle
                        .computeIfAbsent(vehicle, key -> new ArrayList<>())
                        .add(happening)));
        List<Incident> incidents = stories.stream()
                .flatMap(Incident::allIn)
                .sorted(Comparator.comparingDouble(Incident::seconds)
                        .thenComparingLong(Incident::x)
                        .thenComparingLong(Incident::y))
                .toList();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            new JsonMapper()
                    .writeValue(
                            out, new Content(map, frames, incidents, byVehicle, names, happenings < MAX_HAPPENINGS));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
