# kubectl create secret generic couplint-keys --from-literal=keys=shop:KEY1,erp:KEY2
# kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [rules.yaml, deployment.yaml, service.yaml, autoscaler.yaml, disruption-budget.yaml]
images:
  - name: couplint
    newName: couplint  # the image that you built, in your registry
    newTag: "1.2.0"
