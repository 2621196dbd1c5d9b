// MySQL 8's default login sends the password encrypted with the server's key, unless it has TLS or
// the server remembers the account from an earlier login. It forgets that at each restart.
import mysql, { type AuthPlugin } from 'mysql2';
import type { MysqlLocation } from '../../common/config/database-url.js';
import { onNewConnection } from './server.js';

const ACCEPTED_FROM_CACHE = Buffer.from([3]);

export const HOW_TO_LOG_IN =
  "MySQL's login needs TLS or the server's public key. Add ?ssl=true to DATABASE_URL, " +
  'or ?serverPublicKey=FILE, or on a network that you trust ?allowPublicKeyRetrieval=true';

/** True if logging in works now, but will not once the database has restarted. */
export async function loginReliesOnCache(location: MysqlLocation): Promise<boolean> {
  if (location.ssl || location.serverPublicKey || location.allowPublicKeyRetrieval) return false;
  const seen = { acceptedFromCache: false };
  const observed: AuthPlugin = (context) => {
    const answer = mysql.authPlugins.caching_sha2_password({})(context);
    return (message) => {
      if (ACCEPTED_FROM_CACHE.equals(message)) seen.acceptedFromCache = true;
      return answer(message);
    };
  };
  await onNewConnection(location, () => Promise.resolve(), {
    authPlugins: { caching_sha2_password: observed },
  });
  return seen.acceptedFromCache;
}
