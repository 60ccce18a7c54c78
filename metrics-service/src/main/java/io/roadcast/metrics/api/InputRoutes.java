package io.roadcast.metrics.api;

import io.roadcast.api.HazardKind;
import io.roadcast.metrics.control.KnownProtocols;
import io.roadcast.metrics.live.Hazards;
import io.roadcast.metrics.live.Positions;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.Run;
import io.roadcast.metrics.store.Status;
import io.roadcast.transport.ProtocolInfo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/runs/{id}")
@Tag(name = "Input", description = "For a run that is under way")
final class InputRoutes {

    private static final long MAX_HAZARD_BYTES = 100_000;
    private static final long MAX_POSITIONS_BYTES = 8_000_000;

    private final ResultStore results;
    private final Hazards hazards;
    private final Positions positions;
    private final KnownProtocols protocols;

    InputRoutes(ResultStore results, Hazards hazards, Positions positions, KnownProtocols protocols) {
        this.results = results;
        this.hazards = hazards;
        this.positions = positions;
        this.protocols = protocols;
    }

    @PostMapping(path = "/hazards", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Inject a hazard, which starts as soon as it can")
    @RequestBody(
            required = true,
            description = "As in a scenario, in YAML or JSON",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema = @Schema(type = "string", example = "{kind: speeding, from: [0, 100]}")))
    Hazards.Injected injectHazard(@PathVariable String id, HttpServletRequest request)
            throws IOException, InterruptedException {
        Run run = running(id);
        List<HazardKind> served = protocols.all().stream()
                .filter(protocol -> protocol.name().equals(run.protocol()))
                .map(ProtocolInfo::hazardKinds)
                .findAny()
                .orElse(List.of(HazardKind.values()));
        return hazards.inject(run.id(), Bodies.text(request, "hazard", MAX_HAZARD_BYTES), served);
    }

    @PostMapping(path = "/positions", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Report real vehicles' positions to a live run")
    @RequestBody(
            required = true,
            description = "Objects with id, time, and lat and lon or x and y",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema =
                                    @Schema(
                                            type = "string",
                                            example = "[{\"id\": \"bus7\", \"lat\": 40.75, \"lon\": -73.98}]")))
    Positions.Receipt reportPositions(@PathVariable String id, HttpServletRequest request) throws IOException {
        Run run = running(id);
        if (!run.paced()) {
            throw new ConflictException("only a live run takes positions. Give its scenario \"live: true\"");
        }
        return positions.take(run.id(), Bodies.bytes(request, "list of positions", MAX_POSITIONS_BYTES));
    }

    @GetMapping("/input")
    @Operation(summary = "Count what a run has been given, and tell whether it keeps pace")
    Positions.Given getInput(@PathVariable String id) {
        Run run = Refusal.runOrUnknown(results, id);
        return positions.given(run.id(), run.paced() && run.status() == Status.RUNNING);
    }

    private Run running(String id) {
        Run run = Refusal.runOrUnknown(results, id);
        if (run.status() != Status.RUNNING) {
            throw new ConflictException("only a running run takes input, and this one's status is "
                    + run.status().word());
        }
        return run;
    }
}
