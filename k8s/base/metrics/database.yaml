apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: SPRING_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: roadcast, key: DB_OWNER_PASSWORD}
            - name: ROADCAST_API_TOKEN
              valueFrom:
                secretKeyRef: {name: roadcast, key: ROADCAST_API_TOKEN}
          # Requests keep coming until every node knows that the pod is leaving.
          lifecycle:
            preStop:
              exec: {command: [sleep, "5"]}
