apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: protocol-
labels:
  - pairs: {app.kubernetes.io/name: protocol-service}
    includeSelectors: true
images:
  - {name: service, newName: roadcast/protocol-service, newTag: 0.1.0}
