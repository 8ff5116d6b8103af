// Installs Debian's PostgreSQL for the tests of an outside database, unless it is there already.
import { findDebianPostgres } from '../lib/testing/debian-postgres.ts';
import { installWithApt } from './apt.js';

if (!findDebianPostgres()) await installWithApt('the tests of an outside database', ['postgresql']);
if (!findDebianPostgres()) console.error('Without Debian’s PostgreSQL, the tests that need it are skipped.');
