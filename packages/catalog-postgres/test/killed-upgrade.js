/** Opens a catalog, and is killed once it has sent the statement that starts with the given text. */
import { Client } from 'pg';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';

const [url, last] = process.argv.slice(2);
const query = Reflect.get(Client.prototype, 'query');
let hasLock = false;
Client.prototype.query = function (text, values) {
  const answer = query.call(this, text, values);
  hasLock ||= text.includes('pg_advisory_xact_lock');
  if (hasLock && text.startsWith(last)) process.kill(process.pid, 'SIGKILL');
  return answer;
};
await openPostgresCatalog(url);
