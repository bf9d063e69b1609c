apiVersion: apps/v1
kind: Deployment
metadata:
  name: couplint
  labels: &labels {app.kubernetes.io/name: couplint}
spec:
  # No `replicas`: the autoscaler sets it.
  selector:
    matchLabels: *labels
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: *labels
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 145  # the pause below, and just over COUPLINT_SHUTDOWN_TIMEOUT
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: *labels
      containers:
        - name: couplint
          image: couplint:1.2.0
          ports:
            - {name: http, containerPort: 8000}
          env:
            - {name: COUPLINT_WORKERS, value: "1"}  # grow by pods
            - {name: COUPLINT_RULES, value: /etc/couplint/rules}
            - name: COUPLINT_API_KEYS
              valueFrom:
                secretKeyRef: {name: couplint-keys, key: keys}
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            # A core for the worker and one for its job. The memory is the worker's and COUPLINT_JOB_MB.
            limits: {cpu: "2", memory: 1536Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 1
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 15
            timeoutSeconds: 5
          lifecycle:
            preStop:  # until the Service has stopped sending to this pod
              exec: {command: [sleep, "5"]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: rules, mountPath: /etc/couplint/rules, readOnly: true}
      volumes:
        - name: scratch  # uploads that wait, and replies in the making
          emptyDir: {sizeLimit: 4Gi}
        - name: rules
          configMap:
            name: couplint-rules
            items:  # a key cannot hold a slash, so each file gets its place here
              - {key: couplint.yaml, path: couplint.yaml}
              - {key: tables.yaml, path: tables/ours.yaml}
