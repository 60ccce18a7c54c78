# deploy/new-secrets && docker compose up --build --wait
# The API is then at http://127.0.0.1:8080, and Grafana at http://127.0.0.1:3000. See docs/deployment.md.

x-kafka: &kafka
  SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:9092

x-service: &service
  restart: unless-stopped
  read_only: true
  # Kafka's compression, if it is turned on, unpacks a library here, and runs it.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 45s
  mem_limit: 1536m
  environment:
    <<: *kafka
    JDK_JAVA_OPTIONS: -Xmx1g
  depends_on:
    kafka: {condition: service_healthy}
  healthcheck:
    # Bash, so that the image needs no HTTP client.
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\r\n\r\n' >&3
        && head -n 1 <&3 | grep -q ' 200'
    interval: 5s
    timeout: 5s
    retries: 6
    start_period: 2m

x-metrics: &metrics
  <<: *service
  image: roadcast/metrics-service:0.1.0
  environment:
    <<: *kafka
    JDK_JAVA_OPTIONS: -Xmx1g
    SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/roadcast
    SPRING_DATASOURCE_PASSWORD: ${DB_OWNER_PASSWORD:?run deploy/new-secrets}
    ROADCAST_API_TOKEN: ${ROADCAST_API_TOKEN:?run deploy/new-secrets}
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

services:
  vehicle-service:
    <<: *service
    image: roadcast/vehicle-service:0.1.0
    build: {context: ., args: {SERVICE: vehicle-service}}

  radio-service:
    <<: *service
    image: roadcast/radio-service:0.1.0
    build: {context: ., args: {SERVICE: radio-service}}

  protocol-service:
    <<: *service
    image: roadcast/protocol-service:0.1.0
    build: {context: ., args: {SERVICE: protocol-service}}

  metrics-service:
    <<: *metrics
    build: {context: ., args: {SERVICE: metrics-service}}

  # One more replica of metrics-service. It holds the port, which would keep the others from scaling.
  api:
    <<: *metrics
    image: roadcast/api:0.1.0
    build: {context: ., args: {SERVICE: metrics-service}}
    ports: ["127.0.0.1:8080:8080"]
    networks:
      default: {aliases: [metrics-service]}

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    env_file: [deploy/kafka/broker.env]
    volumes: ["kafka:/var/lib/kafka/data"]
    mem_limit: 2g
    stop_grace_period: 45s
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 2m

  postgres:
    image: postgres:17.11
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/new-secrets}
      DB_OWNER_PASSWORD: ${DB_OWNER_PASSWORD:?run deploy/new-secrets}
      DB_READER_PASSWORD: ${DB_READER_PASSWORD:?run deploy/new-secrets}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/postgres/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    stop_grace_period: 45s
    healthcheck:
      # Over TCP, because the server that creates the roles answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      start_period: 1m

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - prometheus:/prometheus
      - ./deploy/prometheus:/etc/prometheus:ro
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      start_period: 1m

  grafana:
    image: grafana/grafana:12.1.1
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_ADMIN_PASSWORD:?run deploy/new-secrets}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      DB_ADDRESS: postgres:5432
      DB_SSL_MODE: disable
      DB_READER_PASSWORD: ${DB_READER_PASSWORD:?run deploy/new-secrets}
    volumes:
      - grafana:/var/lib/grafana
      - ./grafana/provisioning/datasources:/etc/grafana/provisioning/datasources:ro
      - ./grafana/provisioning/dashboards:/etc/grafana/provisioning/dashboards:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      start_period: 1m

volumes:
  kafka:
  postgres:
  prometheus:
  grafana:
