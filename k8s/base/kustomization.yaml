# The four services. An overlay adds the addresses of Kafka and PostgreSQL, and the way to them.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [vehicle, radio, protocol, metrics, namespace.yaml, api.yaml, network.yaml]
configMapGenerator:
  - name: roadcast
    literals:
      - ROADCAST_KAFKA_PARTITIONS=16
