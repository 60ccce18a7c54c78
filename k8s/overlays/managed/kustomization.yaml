# Roadcast on a Kafka and a PostgreSQL that somebody else runs. Put their addresses here, and their ports in network.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: roadcast
resources: [../../base, ../../monitoring, network.yaml]
configMapGenerator:
  - name: roadcast
    behavior: merge
    literals:
      - SPRING_KAFKA_BOOTSTRAP_SERVERS=kafka.example:9093
      - SPRING_KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - SPRING_KAFKA_PROPERTIES_SASL_MECHANISM=SCRAM-SHA-512
      - SPRING_DATASOURCE_URL=jdbc:postgresql://postgres.example:5432/roadcast?sslmode=require
      - DB_ADDRESS=postgres.example:5432
      - DB_SSL_MODE=require
patches:
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/component=simulation}
    path: kafka-login.yaml
