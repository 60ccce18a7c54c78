- op: add
  path: /spec/template/spec/containers/0/env/-
  value:
    name: SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG
    valueFrom:
      secretKeyRef: {name: roadcast, key: KAFKA_JAAS_CONFIG}
