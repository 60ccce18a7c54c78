apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: metrics-
labels:
  - pairs: {app.kubernetes.io/name: metrics-service}
    includeSelectors: true
images:
  - {name: service, newName: roadcast/metrics-service, newTag: 0.1.0}
patches:
  - path: database.yaml
