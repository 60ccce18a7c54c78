apiVersion: v1
kind: Namespace
metadata:
  name: roadcast
  labels:
    pod-security.kubernetes.io/enforce: restricted
