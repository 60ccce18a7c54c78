apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: vehicle-
labels:
  - pairs: {app.kubernetes.io/name: vehicle-service}
    includeSelectors: true
images:
  - {name: service, newName: roadcast/vehicle-service, newTag: 0.1.0}
