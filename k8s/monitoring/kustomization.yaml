# Prometheus and Grafana. Leave this out of an overlay if the cluster has its own.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../deploy/prometheus, ../../grafana, prometheus.yaml, grafana.yaml, network.yaml]
