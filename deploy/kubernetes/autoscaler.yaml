apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: couplint
  labels: {app.kubernetes.io/name: couplint}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: couplint}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 70}
