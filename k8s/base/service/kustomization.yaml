# What the four services have in common. The folders beside this one give it a name, an image and a size.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [service.yaml]
