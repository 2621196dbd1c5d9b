# Put DB_PASSWORD and JWT_SECRET into .env first: see docs/running/install.md.
services:
  journal:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: mysql://journal:${DB_PASSWORD:?set it in .env}@database:3306/journal
      JWT_SECRET: ${JWT_SECRET:?set it in .env}
      REGISTRATION: ${REGISTRATION:-}
      RATE_LIMIT: ${RATE_LIMIT:-}
      CORS_ORIGINS: ${CORS_ORIGINS:-}
      PUBLIC_URL: ${PUBLIC_URL:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_AUTH_METHOD: ${OIDC_AUTH_METHOD:-}
      OIDC_NAME: ${OIDC_NAME:-}
      QUOTA_MB: ${QUOTA_MB:-}
      # A path in the container, such as /data/backups.
      BACKUP_DIR: ${BACKUP_DIR:-}
      BACKUP_KEEP: ${BACKUP_KEEP:-}
      BACKUP_RECIPIENTS: ${BACKUP_RECIPIENTS:-}
      NOTIFY_HOSTS: ${NOTIFY_HOSTS:-}
      # Behind a proxy set it to 1. Through the port mapping, no peer is loopback.
      TRUST_PROXY: ${TRUST_PROXY:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: mariadb:10.11
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: journal
      MARIADB_USER: journal
      MARIADB_PASSWORD: ${DB_PASSWORD:?set it in .env}
      MARIADB_RANDOM_ROOT_PASSWORD: '1'
    volumes:
      - database:/var/lib/mysql
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      retries: 20

volumes:
  data:
  database:
