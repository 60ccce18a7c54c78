package io.roadcast.metrics.api;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.Page;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1/assets")
@Tag(name = "Assets", description = "Maps and traces, which scenarios name by id or by name")
final class AssetRoutes {

    private final AssetStore assets;
    private final ApiSettings settings;

    AssetRoutes(AssetStore assets, ApiSettings settings) {
        this.assets = assets;
        this.settings = settings;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Upload a map or trace")
    @RequestBody(
            required = true,
            description = "The file itself, or a multipart form with it as `file`",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    ResponseEntity<Asset> uploadAsset(@RequestParam(required = false) @Nullable String name, HttpServletRequest request)
            throws IOException {
        String checkedName = nameOf(name, request);
        Path file = Files.createTempFile("roadcast-upload-", null);
        try {
            MessageDigest sha = DigestUtils.getSha256Digest();
            long bytes;
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), sha)) {
                bytes = Bodies.copy(request, "asset", settings.maxAssetSize().toBytes(), out);
            }
            if (bytes == 0) {
                throw new BadInputException("the body is empty, expected the file, as with curl --data-binary @FILE");
            }
            Asset asset = new Asset(HexFormat.of().formatHex(sha.digest()), checkedName, bytes);
            assets.save(asset, file);
            return ResponseEntity.created(URI.create("/api/v1/assets/" + asset.id()))
                    .body(asset);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static String nameOf(@Nullable String given, HttpServletRequest request) {
        String name = Optional.ofNullable(given)
                .or(() -> Bodies.part(request)
                        .map(MultipartFile::getOriginalFilename)
                        .map(path -> path.replaceFirst(".*[/\\\\]", "")))
                .orElseThrow(() -> new BadInputException("name is missing, expected one as in ?name=city.osm.pbf"));
        try {
            return Asset.checkedName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("name: " + e.getMessage(), e);
        }
    }

    @GetMapping
    @Operation(summary = "List the assets, newest first")
    Page<Asset> listAssets(@RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "100") int size) {
        return assets.list(new Page.Request(page, size));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Describe an asset")
    Asset getAsset(@PathVariable String id) {
        return assets.withId(id.toLowerCase(Locale.ROOT)).orElseThrow(() -> Refusal.unknown("asset", id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete an asset that no unfinished run needs")
    void deleteAsset(@PathVariable String id) {
        if (!assets.delete(id.toLowerCase(Locale.ROOT))) {
            throw Refusal.unknown("asset", id);
        }
    }
}
