# First run (docs/service.md has the rest):
#
#   printf 'POSTGRES_PASSWORD=%s\nREDIS_PASSWORD=%s\n' $(openssl rand -hex 24) $(openssl rand -hex 24) > .env
#   docker compose run --rm api joistcheck token create --team qa --role review
#   docker compose up --detach
name: joistcheck

x-joistcheck: &joistcheck
  build: .
  restart: unless-stopped
  init: true
  environment:
    JOISTCHECK_DATABASE_URL: postgresql://joistcheck:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/joistcheck
    JOISTCHECK_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    # For your own rules, put them in ./own-rules, and JOISTCHECK_RULES=/rules in .env.
    JOISTCHECK_RULES: ${JOISTCHECK_RULES:-}
    JOISTCHECK_CONCURRENCY: ${JOISTCHECK_CONCURRENCY:-}
    JOISTCHECK_MAX_UPLOAD_MB: ${JOISTCHECK_MAX_UPLOAD_MB:-}
    JOISTCHECK_MAX_QUEUE: ${JOISTCHECK_MAX_QUEUE:-}
    JOISTCHECK_MAX_ATTEMPTS: ${JOISTCHECK_MAX_ATTEMPTS:-}
    JOISTCHECK_TIME_LIMIT: ${JOISTCHECK_TIME_LIMIT:-}
    JOISTCHECK_LEASE: ${JOISTCHECK_LEASE:-}
  volumes:
    - ./own-rules:/rules:ro
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  api:
    <<: *joistcheck
    command: [joistcheck, serve, --host, 0.0.0.0, --port, "8000"]
    ports:
      - "${JOISTCHECK_PORT:-8000}:8000"
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 10s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *joistcheck
    command: [joistcheck, worker]
    stop_grace_period: 1m
    healthcheck:
      test: [CMD, joistcheck, worker, --probe]
      interval: 30s
      timeout: 20s
      start_period: 30s

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --port, "6379", --appendonly, "yes", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD-SHELL, "redis-cli -p 6379 ping | grep -q PONG"]
      interval: 5s

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: joistcheck
      POSTGRES_DB: joistcheck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, joistcheck]
      interval: 5s

volumes:
  postgres:
  redis:
