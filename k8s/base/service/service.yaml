apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
  labels: &labels
    app.kubernetes.io/component: simulation
spec:
  selector:
    matchLabels: *labels
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: *labels
    spec:
      automountServiceAccountToken: false
      # Kubernetes would set ROADCAST_API_PORT and the like, which Spring takes for settings.
      enableServiceLinks: false
      # The web server gets 20 s, and the last checkpoints 20 s more.
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: roadcast}
          env:
            - {name: JDK_JAVA_OPTIONS, value: -Xmx1g}
          # No CPU limit: every zone waits for the slowest, so a throttled replica would hold up all the others.
          resources:
            requests: {cpu: "1", memory: 1536Mi}
            limits: {memory: 1536Mi}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 2
            failureThreshold: 120
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: 8Gi}
---
# Headless, so that Prometheus finds each replica.
apiVersion: v1
kind: Service
metadata:
  name: service
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/component: simulation
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: service}
  minReplicas: 2
  # ROADCAST_KAFKA_PARTITIONS: any more would get no partition.
  maxReplicas: 16
  metrics:
    - type: Resource
      resource:
        name: cpu
        # Stages wait for each other, so even the busiest service is idle for part of each window.
        target: {type: Utilization, averageUtilization: 60}
  # Each change moves partitions, and a new replica is busy compiling for its first minute.
  behavior:
    scaleUp:
      stabilizationWindowSeconds: 120
    scaleDown:
      stabilizationWindowSeconds: 600
