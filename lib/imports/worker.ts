import { workerData } from 'node:worker_threads';
import { disconnect } from '@/lib/db/client';
import { runImport } from './run-import';

await runImport(workerData as string).finally(disconnect);
