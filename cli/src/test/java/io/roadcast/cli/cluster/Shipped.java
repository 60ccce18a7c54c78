package io.roadcast.cli.cluster;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.roadcast.cli.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A copy of the deployment files with new secrets, and what the real tools make of them. */
final class Shipped {
    static final JsonMapper JSON = new JsonMapper();

    final Path folder;
    final Map<String, String> secrets;

    Shipped(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder);
        for (String part : List.of("docker-compose.yml", "deploy", "grafana", "k8s")) {
            FileSystemUtils.copyRecursively(TestProcess.ROOT.resolve(part), folder.resolve(part));
        }
        start("bash", "deploy/new-secrets").result();
        secrets = variablesIn(".env");
    }

    Map<String, String> variablesIn(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    TestProcess start(String tool, String... arguments) throws IOException {
        return TestProcess.of(
                tool,
                folder,
                Map.of(),
                Stream.concat(Stream.of(Tools.find(tool)), Stream.of(arguments)).toList());
    }

    /** The Compose file's services, with anchors and variables filled in. */
    JsonNode composeServices() throws IOException, InterruptedException {
        return yaml(start("docker-compose", "config").result()).get("services");
    }

    List<HasMetadata> manifests(String overlay) throws IOException, InterruptedException {
        return new KubernetesSerialization()
                .unmarshal(
                        start("kubectl", "kustomize", "k8s/overlays/" + overlay).result());
    }

    static JsonNode yaml(String text) {
        return JSON.valueToTree(new Yaml().load(text));
    }
}
