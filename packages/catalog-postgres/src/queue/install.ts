/** Makes the queue's tables, and sees that this role can work with them. */
import { IsccError } from '@iscc-kit/codec';
import type { Database } from '../connection.ts';
import { migrateLibrary, SCHEMA } from './graphile.ts';

/** The library's migration tries only twice when others are at it too. */
const INSTALL_LOCK = 'SELECT pg_advisory_xact_lock(1230193475, 1)';

const TABLES = `pg_class AS one JOIN pg_namespace AS space ON space.oid = relnamespace AND relkind = 'r'`;

const RIGHTS = ['SELECT', 'INSERT', 'UPDATE', 'DELETE'];

/** The schemas in which this role lacks a right. The tables of versions are only read. */
const FORBIDDEN = `SELECT DISTINCT nspname AS name, quote_ident(current_user) AS role
  FROM ${TABLES}, unnest($1::text[]) AS needed
  WHERE (nspname = 'iscc' AND relname IN ('items', 'heads', 'jobs', 'workers', 'failed_jobs')
      OR nspname = '${SCHEMA}' AND (relname <> 'migrations' OR needed = 'SELECT'))
    AND NOT (has_schema_privilege(space.oid, 'USAGE') AND has_table_privilege(one.oid, needed))
  ORDER BY 1`;

/** The library turns row-level security on and makes no policy, which shuts out all but the owner. */
const SECURED = `SELECT format('%I.%I', nspname, relname) AS name, pg_get_userbyid(relowner) AS owner,
    pg_has_role(relowner, 'USAGE') AS "isOwn", row_security_active(one.oid) AS "shutsOut"
  FROM ${TABLES}
  WHERE nspname = '${SCHEMA}' AND relrowsecurity AND relname <> '_private_known_crontabs'
    AND NOT EXISTS (SELECT FROM pg_policies WHERE schemaname = nspname AND tablename = relname
      AND (pg_has_role(relowner, 'USAGE') OR EXISTS (SELECT FROM unnest(roles) AS role
        WHERE CASE role WHEN 'public' THEN true ELSE pg_has_role(role, 'USAGE') END)))`;

const refusal = ({ name }: Database, reason: string) =>
  new IsccError('DATABASE_FAILED', `This user can't use the queue. ${reason}`, { subject: name });

async function checkRights(database: Database): Promise<void> {
  const schemas = await database.sql<{ name: string; role: string }>(FORBIDDEN, [RIGHTS]);
  if (!schemas[0]) return;
  const [names, { role }] = [schemas.map(({ name }) => name).join(', '), schemas[0]];
  throw refusal(
    database,
    `Have the owner run: GRANT USAGE ON SCHEMA ${names} TO ${role}; GRANT ${RIGHTS.join(', ')} ON ALL TABLES IN SCHEMA ${names} TO ${role};`,
  );
}

/** Grants alone then decide, as they do for the catalog. A table that has been given a policy is left as it is. */
async function liftRowSecurity(database: Database): Promise<void> {
  type Table = Record<'name' | 'owner', string> & Record<'isOwn' | 'shutsOut', boolean>;
  for (const { name, owner, isOwn, shutsOut } of await database.sql<Table>(SECURED)) {
    // One table at a time, so that it can't deadlock with a worker.
    if (isOwn) await database.sql(`ALTER TABLE ${name} DISABLE ROW LEVEL SECURITY`);
    else if (shutsOut) {
      throw refusal(
        database,
        `Row-level security hides the rows of ${name}. Enqueue or start a worker once as its owner, ${owner}, or give this user a policy.`,
      );
    }
  }
}

export function install(database: Database): Promise<void> {
  return database.transaction(async (sql) => {
    await sql(INSTALL_LOCK);
    await checkRights(database);
    await migrateLibrary(database);
    await liftRowSecurity(database);
  });
}
