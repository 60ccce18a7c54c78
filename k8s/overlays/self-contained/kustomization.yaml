# Roadcast with one Kafka broker and one PostgreSQL server of its own. Runs wait while either restarts.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: roadcast
resources:
  - ../../base
  - ../../monitoring
  - ../../../deploy/kafka
  - ../../../deploy/postgres
  - kafka.yaml
  - postgres.yaml
  - network.yaml
configMapGenerator:
  - name: roadcast
    behavior: merge
    literals:
      - SPRING_KAFKA_BOOTSTRAP_SERVERS=kafka:9092
      - SPRING_DATASOURCE_URL=jdbc:postgresql://postgres:5432/roadcast
      - DB_ADDRESS=postgres:5432
      - DB_SSL_MODE=disable
