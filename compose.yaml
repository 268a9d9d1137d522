# One replica and its database. Settings come from ledgeriq.env, and POSTGRES_PASSWORD from the environment.
services:
  ledgeriq:
    build: .
    env_file: ledgeriq.env
    environment:
      DATABASE_URL: postgres://ledgeriq:${POSTGRES_PASSWORD:?}@postgres/ledgeriq
      HTTP_ADDR: ":8080"
      # The port is open to this host alone, whose proxy arrives from Docker's own network.
      TRUSTED_PROXIES: 172.16.0.0/12,192.168.0.0/16
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      postgres: { condition: service_healthy }
    restart: unless-stopped
    stop_grace_period: 30s

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: ledgeriq
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "ledgeriq"]
      interval: 5s
      retries: 20
    restart: unless-stopped

volumes:
  postgres:
