groups:
  - name: roadcast
    rules:
      - alert: RoadcastRunStalled
        expr: max(roadcast_run_stall_seconds) > 60
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: A run has stored no step for two minutes.
          description: GET /api/v1/experiments names the service and zone that it waits for.

      # The wiring lets no service get far ahead, so a backlog that lasts is a replay or a replica that is overloaded.
      - alert: RoadcastLagging
        expr: sum by (service) (roadcast_lag_records) > 1000
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.service }} has had more than 1,000 unread records for five minutes.'
          description: Look for restarts. Otherwise give it more replicas or more CPU.

      # Without metrics-service, nobody would report a stall.
      - alert: RoadcastServiceMissing
        expr: |
          absent(roadcast_partitions{service="vehicle-service"})
          or absent(roadcast_partitions{service="radio-service"})
          or absent(roadcast_partitions{service="protocol-service"})
          or absent(roadcast_partitions{service="metrics-service"})
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: No replica of {{ $labels.service }} answers.
          description: Every run waits for it. Check that it is running.
