apiVersion: 1
datasources:
  - name: Roadcast results
    uid: roadcast-results
    type: grafana-postgresql-datasource
    url: $DB_ADDRESS
    user: roadcast_reader
    secureJsonData:
      password: $DB_READER_PASSWORD
    jsonData:
      database: roadcast
      sslmode: $DB_SSL_MODE
      postgresVersion: 1500
      maxOpenConns: 8
  - name: Roadcast meters
    uid: roadcast-meters
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    jsonData:
      timeInterval: 10s
