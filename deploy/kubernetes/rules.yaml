# Your folder of changes. As it stands, it changes nothing. List each file under `items` in deployment.yaml too.
apiVersion: v1
kind: ConfigMap
metadata:
  name: couplint-rules
  labels: {app.kubernetes.io/name: couplint}
data:
  couplint.yaml: |
    format: 1
    extends: built-in
  tables.yaml: |
    format: 1
    tables: []
