# Two replicas behind nginx, on http://127.0.0.1:8080: docker compose -f deploy/compose.yaml up --build
name: couplint

x-replica: &replica
  build: ..
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]  # for uploads in progress
  cap_drop: [ALL]
  mem_limit: 3g  # two workers, each with a job of up to COUPLINT_JOB_MB, and their scratch files
  stop_grace_period: 135s  # just over COUPLINT_SHUTDOWN_TIMEOUT
  environment:
    COUPLINT_WORKERS: "2"
    # COUPLINT_CORS_ORIGINS: https://shop.example
    # COUPLINT_API_KEYS: ${COUPLINT_API_KEYS}
    # COUPLINT_RULES: /rules
  # volumes: [./my-rules:/rules:ro]

services:
  couplint-1: *replica
  couplint-2: *replica
  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    stop_grace_period: 135s
    ports: ["127.0.0.1:8080:8080"]  # publish it further once TLS and authentication are set
    volumes:
      - ./nginx.conf:/etc/nginx/nginx.conf:ro
      # - ./secrets:/etc/nginx/secrets:ro
    depends_on:
      couplint-1: {condition: service_healthy}
      couplint-2: {condition: service_healthy}
