apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: couplint
  labels: &labels {app.kubernetes.io/name: couplint}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: *labels
