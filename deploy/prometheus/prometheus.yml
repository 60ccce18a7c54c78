global:
  scrape_interval: 10s
  evaluation_interval: 10s

rule_files: [rules.yml]

scrape_configs:
  # Under Compose and under Kubernetes, a service's name resolves to the addresses of all its replicas.
  - job_name: roadcast
    metrics_path: /actuator/prometheus
    dns_sd_configs:
      - names: [vehicle-service, radio-service, protocol-service, metrics-service]
        type: A
        port: 8080
        refresh_interval: 10s
