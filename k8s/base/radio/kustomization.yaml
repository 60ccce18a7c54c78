apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: radio-
labels:
  - pairs: {app.kubernetes.io/name: radio-service}
    includeSelectors: true
images:
  - {name: service, newName: roadcast/radio-service, newTag: 0.1.0}
