package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A rendered overlay, read into the types of the Kubernetes API. */
record Manifests(List<HasMetadata> resources) {
    <T> Stream<T> all(Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** By the name of their Deployment or StatefulSet. */
    Map<String, PodTemplateSpec> pods() {
        Map<String, PodTemplateSpec> pods = new TreeMap<>();
        all(Deployment.class)
                .forEach(one ->
                        pods.put(one.getMetadata().getName(), one.getSpec().getTemplate()));
        all(StatefulSet.class)
                .forEach(one ->
                        pods.put(one.getMetadata().getName(), one.getSpec().getTemplate()));
        return pods;
    }

    Container container(String pod) {
        return pods().get(pod).getSpec().getContainers().get(0);
    }

    Map<String, String> configMap(String name) {
        return all(ConfigMap.class)
                .filter(map -> map.getMetadata().getName().equals(name))
                .findAny()
                .orElseThrow(() -> new AssertionError("there is no ConfigMap " + name))
                .getData();
    }

    /** As the kubelet would put it together, given the Secret {@code roadcast}. */
    Map<String, String> environment(String pod, Map<String, String> secrets) {
        Map<String, String> environment = new TreeMap<>();
        container(pod)
                .getEnvFrom()
                .forEach(from ->
                        environment.putAll(configMap(from.getConfigMapRef().getName())));
        for (EnvVar variable : container(pod).getEnv()) {
            String value = variable.getValue();
            if (value == null && variable.getValueFrom().getSecretKeyRef() != null) {
                assertThat(variable.getValueFrom().getSecretKeyRef().getName()).isEqualTo("roadcast");
                value = secrets.get(variable.getValueFrom().getSecretKeyRef().getKey());
            } else if (value == null) {
                var key = variable.getValueFrom().getConfigMapKeyRef();
                value = configMap(key.getName()).get(key.getKey());
            }
            assertThat(value).as("%s of %s", variable.getName(), pod).isNotNull();
            environment.put(variable.getName(), value);
        }
        return environment;
    }

    /** The kinds and keys, at any depth, that the API does not have. */
    List<String> unknownNames() throws IllegalAccessException {
        List<String> names = new ArrayList<>();
        all(GenericKubernetesResource.class).forEach(resource -> names.add(resource.getKind()));
        collectUnknown(resources, names);
        return names;
    }

    private static void collectUnknown(Object node, List<String> names) throws IllegalAccessException {
        if (node instanceof Collection<?> items) {
            for (Object item : items) {
                collectUnknown(item, names);
            }
        } else if (node != null && node.getClass().getName().startsWith("io.fabric8.")) {
            for (Field field : node.getClass().getDeclaredFields()) {
                field.setAccessible(true);
                if (field.getName().equals("additionalProperties")) {
                    ((Map<?, ?>) field.get(node)).keySet().forEach(key -> names.add(key.toString()));
                } else if (!Modifier.isStatic(field.getModifiers())) {
                    collectUnknown(field.get(node), names);
                }
            }
        }
    }
}
