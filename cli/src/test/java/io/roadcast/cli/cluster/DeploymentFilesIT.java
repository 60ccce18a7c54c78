package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPeer;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPort;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.kafka.autoconfigure.KafkaConfigBuilder;
import org.springframework.boot.kafka.autoconfigure.KafkaProperties;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import tools.jackson.databind.JsonNode;

/** What can be checked of the deployment files without running them. */
class DeploymentFilesIT {
    private static final String PINNED = ".+:v?\\d+\\.\\d+.*";
    private static final String SECRET_NAME = ".*(PASSWORD|TOKEN|JAAS_CONFIG)";
    private static final String LOGIN = "a.LoginModule required;";

    private Shipped shipped;

    @BeforeEach
    void copy(@TempDir Path folder) throws Exception {
        shipped = new Shipped(folder);
    }

    private void misspell(String file, String right, String wrong) throws IOException {
        Path path = shipped.folder.resolve(file);
        assertThat(path).content().contains(right);
        Files.writeString(path, Files.readString(path).replace(right, wrong));
    }

    private static void assertRefused(TestProcess tool, String cause) throws Exception {
        assertThat(tool.awaitExit()).isNotZero();
        assertThat(tool.out() + tool.err()).contains(cause);
    }

    private static void assertPinned(String image) {
        assertThat(image).matches(PINNED);
        if (image.startsWith("roadcast/")) {
            assertThat(image).endsWith(":" + System.getProperty("roadcast.version"));
        }
    }

    @Test
    void composeServicesArePinnedWatchedAndOnLoopback() throws Exception {
        JsonNode services = shipped.composeServices();

        assertThat(services.size()).isEqualTo(9);
        for (Map.Entry<String, JsonNode> entry : services.properties()) {
            JsonNode service = entry.getValue();
            assertPinned(service.get("image").asString());
            assertThat(service.has("healthcheck")).as(entry.getKey()).isTrue();
            assertThat(service.path("ports")).allMatch(port -> port.toString().contains("127.0.0.1"));
            assertThat(service.path("environment").properties())
                    .filteredOn(variable -> variable.getKey().matches(SECRET_NAME))
                    .allMatch(variable ->
                            shipped.secrets.containsValue(variable.getValue().asString()));
            service.path("volumes").forEach(volume -> {
                String source = volume.isString()
                        ? volume.asString().split(":")[0]
                        : volume.get("source").asString();
                assertThat(!source.contains("/") || Files.exists(shipped.folder.resolve(source)))
                        .as(source)
                        .isTrue();
            });
            if (entry.getKey().endsWith("-service")) {
                // Either would keep it from scaling.
                assertThat(service.propertyNames()).doesNotContain("ports", "container_name");
            }
        }
    }

    @Test
    void composeRefusesAMisspeltKeyAndMissingSecrets() throws Exception {
        misspell("docker-compose.yml", "stop_grace_period", "stop_grace_periode");
        assertRefused(shipped.start("docker-compose", "config", "-q"), "stop_grace_periode");

        Files.delete(shipped.folder.resolve(".env"));
        assertRefused(shipped.start("docker-compose", "config", "-q"), "run deploy/new-secrets");
    }

    @Test
    void secretsDifferAndAreNeverReplaced() throws Exception {
        assertRefused(shipped.start("bash", "deploy/new-secrets"), "exists");

        assertThat(shipped.variablesIn(".env")).isEqualTo(shipped.secrets);
        assertThat(shipped.secrets.values()).doesNotHaveDuplicates().allMatch(secret -> secret.matches("[0-9a-f]{48}"));
    }

    @Test
    void alertsFireWhenTheyShouldAndAMisspeltKeyIsRefused() throws Exception {
        String config = "deploy/prometheus/prometheus.yml";
        assertThat(shipped.start("promtool", "check", "config", "--lint=all", "--lint-fatal", config)
                        .result())
                .contains("3 rules found");
        assertThat(shipped.start("promtool", "test", "rules", "deploy/prometheus/rules.test.yml")
                        .result())
                .contains("SUCCESS");

        misspell("deploy/prometheus/rules.yml", "annotations:", "anotations:");
        assertRefused(shipped.start("promtool", "check", "config", config), "anotations");
    }

    @ParameterizedTest
    @ValueSource(strings = {"self-contained", "managed"})
    void manifestsHaveOnlyKnownKeysAndAllTheirReferencesResolve(String overlay) throws Exception {
        Manifests manifests = new Manifests(shipped.manifests(overlay));
        shipped.secrets.put("KAFKA_JAAS_CONFIG", LOGIN);

        assertThat(manifests.unknownNames()).isEmpty();
        assertThat(manifests.resources())
                .noneMatch(resource -> resource.getKind().equals("Secret"));
        assertThat(manifests.pods().keySet())
                .contains("vehicle-service", "radio-service", "protocol-service", "metrics-service", "grafana");
        manifests.pods().forEach((name, pod) -> {
            assertRestricted(pod.getSpec());
            manifests
                    .environment(name, shipped.secrets)
                    .forEach((variable, value) -> assertThat(shipped.secrets.containsValue(value))
                            .as(variable)
                            .isEqualTo(variable.matches(SECRET_NAME)));
            pod.getSpec().getVolumes().stream()
                    .filter(volume -> volume.getConfigMap() != null)
                    .forEach(volume -> assertThat(
                                    manifests.configMap(volume.getConfigMap().getName()))
                            .isNotEmpty());
        });
        manifests
                .all(Service.class)
                .forEach(service -> assertThat(selected(
                                manifests,
                                new LabelSelector(List.of(), service.getSpec().getSelector())))
                        .containsExactly(service.getMetadata().getName().replaceFirst("^api$", "metrics-service")));
        assertThat(manifests.all(PodDisruptionBudget.class))
                .hasSize(4)
                .allSatisfy(budget -> assertThat(
                                selected(manifests, budget.getSpec().getSelector()))
                        .containsExactly(budget.getMetadata().getName()));
        assertThat(manifests.all(HorizontalPodAutoscaler.class))
                .hasSize(4)
                .allSatisfy(scaler -> assertThat(manifests.environment(
                                scaler.getSpec().getScaleTargetRef().getName(), shipped.secrets))
                        .containsEntry(
                                "ROADCAST_KAFKA_PARTITIONS",
                                scaler.getSpec().getMaxReplicas().toString()));
    }

    private static void assertRestricted(PodSpec pod) {
        Container container = pod.getContainers().get(0);
        assertPinned(container.getImage());
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
        assertThat(container.getSecurityContext().getAllowPrivilegeEscalation()).isFalse();
        assertThat(container.getSecurityContext().getCapabilities().getDrop()).containsExactly("ALL");
        assertThat(container.getResources().getLimits()).containsKey("memory");
        assertThat(container)
                .extracting("startupProbe", "livenessProbe", "readinessProbe")
                .doesNotContainNull();
    }

    @ParameterizedTest
    @CsvSource({
        "base/service/service.yaml, readOnlyRootFilesystem, readOnlyRootFileSystem",
        "monitoring/grafana.yaml, configMapKeyRef, configmapKeyRef",
        "base/network.yaml, NetworkPolicy, NetworkPolcy"
    })
    void aMisspeltNameInAManifestIsFound(String file, String right, String wrong) throws Exception {
        misspell("k8s/" + file, right, wrong);

        assertThat(new Manifests(shipped.manifests("self-contained")).unknownNames())
                .contains(wrong);
    }

    @Test
    void networkPoliciesAllowJustTheConnectionsThatAreNeeded() throws Exception {
        Manifests manifests = new Manifests(shipped.manifests("self-contained"));
        List<String> allowed = new ArrayList<>();
        for (String from : manifests.pods().keySet()) {
            for (String to : manifests.pods().keySet()) {
                if (allows(manifests, from, to)) {
                    allowed.add(from + " " + to);
                }
            }
        }

        List<String> needed =
                new ArrayList<>(List.of("metrics-service postgres", "grafana postgres", "grafana prometheus"));
        for (String service : List.of("vehicle", "radio", "protocol", "metrics")) {
            needed.addAll(List.of(service + "-service kafka", "prometheus " + service + "-service"));
        }
        assertThat(allowed).containsExactlyInAnyOrderElementsOf(needed);
    }

    /** A pod that no policy restricts in a direction is open in it. */
    private static boolean allows(Manifests manifests, String from, String to) {
        int port = manifests.container(to).getPorts().get(0).getContainerPort();
        List<NetworkPolicy> out = policiesOf(manifests, from, "Egress");
        List<NetworkPolicy> in = policiesOf(manifests, to, "Ingress");
        return (out.isEmpty()
                        || out.stream()
                                .flatMap(policy -> policy.getSpec().getEgress().stream())
                                .anyMatch(rule -> covers(manifests, rule.getTo(), to) && covers(rule.getPorts(), port)))
                && (in.isEmpty()
                        || in.stream()
                                .flatMap(policy -> policy.getSpec().getIngress().stream())
                                .anyMatch(rule ->
                                        covers(manifests, rule.getFrom(), from) && covers(rule.getPorts(), port)));
    }

    private static List<NetworkPolicy> policiesOf(Manifests manifests, String pod, String direction) {
        return manifests
                .all(NetworkPolicy.class)
                .filter(policy -> policy.getSpec().getPolicyTypes().contains(direction)
                        && selected(manifests, policy.getSpec().getPodSelector())
                                .contains(pod))
                .toList();
    }

    private static boolean covers(Manifests manifests, List<NetworkPolicyPeer> peers, String pod) {
        return peers.isEmpty()
                || peers.stream()
                        .anyMatch(peer -> peer.getPodSelector() != null
                                && selected(manifests, peer.getPodSelector()).contains(pod));
    }

    private static boolean covers(List<NetworkPolicyPort> ports, int port) {
        return ports.isEmpty() || ports.stream().anyMatch(one -> one.getPort().getIntVal() == port);
    }

    private static List<String> selected(Manifests manifests, LabelSelector selector) {
        return manifests.pods().entrySet().stream()
                .filter(pod -> {
                    Map<String, String> labels = pod.getValue().getMetadata().getLabels();
                    return labels.entrySet()
                                    .containsAll(selector.getMatchLabels().entrySet())
                            && selector.getMatchExpressions().stream()
                                    .allMatch(in -> in.getValues().contains(labels.get(in.getKey())));
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void theManagedOverlaysVariablesReachKafkasClient() throws Exception {
        shipped.secrets.put("KAFKA_JAAS_CONFIG", LOGIN);
        Map<String, String> environment =
                new Manifests(shipped.manifests("managed")).environment("radio-service", shipped.secrets);

        KafkaProperties kafka = new Binder(ConfigurationPropertySources.from(new SystemEnvironmentPropertySource(
                        "systemEnvironment", Map.<String, Object>copyOf(environment))))
                .bind("spring.kafka", KafkaProperties.class)
                .get();

        assertThat(KafkaConfigBuilder.of(kafka).consumer().build())
                .containsEntry("security.protocol", "SASL_SSL")
                .containsEntry("sasl.mechanism", "SCRAM-SHA-512")
                .containsEntry("sasl.jaas.config", LOGIN);
    }
}
