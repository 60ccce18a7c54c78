apiVersion: v1
kind: Service
metadata:
  name: api
spec:
  selector:
    app.kubernetes.io/name: metrics-service
  ports:
    - {name: http, port: 8080}
