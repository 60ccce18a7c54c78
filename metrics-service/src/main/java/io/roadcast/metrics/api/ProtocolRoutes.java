package io.roadcast.metrics.api;

import io.roadcast.metrics.control.KnownProtocols;
import io.roadcast.transport.ProtocolInfo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Protocols", description = "What protocol-service can run")
final class ProtocolRoutes {

    private final KnownProtocols protocols;

    ProtocolRoutes(KnownProtocols protocols) {
        this.protocols = protocols;
    }

    @GetMapping("/api/v1/protocols")
    @Operation(summary = "List the protocols, with their parameters")
    List<ProtocolInfo> listProtocols() throws InterruptedException {
        return protocols.all();
    }
}
