package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Protocol;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Makes jars of protocols that are not on the tests' class path. Most of them have one fault. */
final class PluginJars {

    static final String SERVICE_FILE = "META-INF/services/" + Protocol.class.getName();

    private final Map<String, byte[]> classes = new TreeMap<>();

    PluginJars(Path folder) throws IOException {
        Path source = Path.of(System.getProperty("roadcast.root"), "cli/src/test/resources/plugins/Mine.java");
        String[] options = {"-proc:none", "-cp", System.getProperty("java.class.path"), "-d", "" + folder, "" + source};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        try (Stream<Path> files = Files.list(folder.resolve("mine"))) {
            for (Path file : files.toList()) {
                classes.put("mine/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
    }

    /** All the classes, and a service file with this text. */
    Map<String, byte[]> listing(String services) {
        Map<String, byte[]> entries = new TreeMap<>(classes);
        entries.put(SERVICE_FILE, services.getBytes(StandardCharsets.UTF_8));
        return entries;
    }

    static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
