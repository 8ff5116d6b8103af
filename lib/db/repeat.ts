import { setTimeout as sleep } from 'node:timers/promises';
import { logFailure } from '@/lib/system/log';

/** Does background work again and again. A failure, such as a database that is down, is logged once and retried. */
export function repeat(work: () => Promise<void>, pauseMs: number): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const loop = async (): Promise<void> => {
    let failing = false;
    while (!stopping.signal.aborted) {
      try {
        await work();
        failing = false;
      } catch (failure) {
        if (!failing) logFailure('background.failed', failure, { work: work.name });
        failing = true;
      }
      await sleep(pauseMs, undefined, { signal: stopping.signal }).catch(() => {});
    }
  };
  const finished = loop();
  return {
    stop() {
      stopping.abort();
      return finished;
    },
  };
}
