apiVersion: v1
kind: Service
metadata:
  name: couplint
  labels: &labels {app.kubernetes.io/name: couplint}
spec:
  selector: *labels
  ports:
    - {name: http, port: 80, targetPort: http}
