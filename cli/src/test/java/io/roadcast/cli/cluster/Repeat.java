package io.roadcast.cli.cluster;

import io.roadcast.cli.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tools.jackson.databind.JsonNode;

/** Repeats a server's run offline, from its download alone. */
public final class Repeat {

    private Repeat() {}

    /** Returns the summary. The token may be empty. */
    public static JsonNode offline(String runUrl, String token, Path folder, String... options) throws IOException {
        URLConnection connection = URI.create(runUrl + "/repeat.zip").toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + token);
        Files.createDirectories(folder);
        try (InputStream body = connection.getInputStream();
                ZipInputStream zip = new ZipInputStream(body)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        return Invocation.summaryOf(folder.resolve("scenario.yaml"), folder.resolve("again"), options);
    }
}
