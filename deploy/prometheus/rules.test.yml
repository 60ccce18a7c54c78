# promtool test rules rules.test.yml
rule_files: [rules.yml]
evaluation_interval: 30s
tests:
  - name: a takeover is no stall, and a lasting wait is
    interval: 30s
    input_series:
      - series: roadcast_run_stall_seconds{instance="a"}
        values: 0 15 70 0 0 30 60 90 120 150
    alert_rule_test:
      - {eval_time: 2m, alertname: RoadcastRunStalled, exp_alerts: []}
      - eval_time: 4m30s
        alertname: RoadcastRunStalled
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A run has stored no step for two minutes.
              description: GET /api/v1/experiments names the service and zone that it waits for.

  - name: lag adds up over replicas, and a replay that ends is not reported
    interval: 1m
    input_series:
      - {series: 'roadcast_lag_records{service="radio-service",instance="a"}', values: 600x6}
      - {series: 'roadcast_lag_records{service="radio-service",instance="b"}', values: 600x6}
      - {series: 'roadcast_lag_records{service="vehicle-service",instance="c"}', values: 9000 6000 3000 5 5 5 5}
    alert_rule_test:
      - eval_time: 6m
        alertname: RoadcastLagging
        exp_alerts:
          - exp_labels: {severity: warning, service: radio-service}
            exp_annotations:
              summary: radio-service has had more than 1,000 unread records for five minutes.
              description: Look for restarts. Otherwise give it more replicas or more CPU.

  - name: the service that is gone is named
    interval: 1m
    input_series:
      - {series: 'roadcast_partitions{service="vehicle-service"}', values: 8x5}
      - {series: 'roadcast_partitions{service="radio-service"}', values: 8x5}
      - {series: 'roadcast_partitions{service="protocol-service"}', values: 8x5}
      - {series: 'roadcast_partitions{service="metrics-service"}', values: 8 8 stale}
    alert_rule_test:
      - {eval_time: 3m, alertname: RoadcastServiceMissing, exp_alerts: []}
      - eval_time: 5m
        alertname: RoadcastServiceMissing
        exp_alerts:
          - exp_labels: {severity: critical, service: metrics-service}
            exp_annotations:
              summary: No replica of metrics-service answers.
              description: Every run waits for it. Check that it is running.
