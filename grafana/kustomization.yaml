apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: grafana-datasources
    files: [provisioning/datasources/roadcast.yml]
  - name: grafana-providers
    files: [provisioning/dashboards/roadcast.yml]
  - name: grafana-dashboards
    files: [dashboards/run.json, dashboards/sweep.json, dashboards/cluster.json]
