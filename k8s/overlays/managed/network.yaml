# Add an ipBlock under "to" if the servers have fixed addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector: {matchLabels: {app.kubernetes.io/component: simulation}}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-postgres
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [metrics-service, grafana]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5432}]
