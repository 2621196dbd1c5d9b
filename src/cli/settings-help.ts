import { fileURLToPath } from 'node:url';

/** The same folder from src/ and from dist/. */
const DOCS = fileURLToPath(new URL('../../docs/', import.meta.url));

/** A test compares the names with those in docs/running/settings.md. */
export const SETTINGS_HELP = `
Settings are environment variables, or lines of .env in the working folder. For example:
  PORT=4140 habit-journal serve

  PORT, HOST                  where it listens (default: 3000, 127.0.0.1)
  PUBLIC_URL                  the address at which users reach it
  DATA_DIR                    the folder for the SQLite file (default: ./data)
  DATABASE_URL                a MySQL database, in place of SQLite
  JWT_SECRET                  signs tokens (default: generated; required with MySQL)
  REGISTRATION                open or closed (default: open)
  RATE_LIMIT                  requests a minute for each user (default: 600)
  OIDC_ISSUER, OIDC_...       single sign-on
  QUOTA_MB                    how much one account may store
  BACKUP_DIR, BACKUP_KEEP     where daily backups go, and how many stay (default: 14)
  BACKUP_RECIPIENTS           age public keys, for which backups are encrypted
  NOTIFY_HOSTS                further hosts that reminders may go to, such as ntfy.sh
  CORS_ORIGINS                other origins whose pages may call the API
  TRUST_PROXY                 the reverse proxy in front, such as loopback
  LOG_LEVEL                   from trace to fatal, or silent (default: info)
  METRICS_PORT, METRICS_HOST  where metrics for Prometheus are served

The manual is in ${DOCS}
Start with README.md there, which is its index. A running server has the API's docs at /docs.`;
