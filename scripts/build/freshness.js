import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './run.js';

const STATE = path.join(ROOT, 'dist', '.build');
const NOT_SOURCE = /\.test\.tsx?$|^lib[\\/](db[\\/]generated|testing)$/;

/** Runs `make` unless `output` was made from sources with just this content. File times are not trusted. */
export async function whenChanged(name, { sources, output }, make) {
  const stamp = path.join(STATE, `${name}.hash`);
  const hash = hashSources(sources);
  const isCurrent = () => fs.existsSync(path.join(ROOT, output)) && readIfThere(stamp) === hash;
  await unlessDone(name, isCurrent, async () => {
    fs.rmSync(stamp, { force: true });
    await make();
    fs.writeFileSync(stamp, hash);
  });
}

/** Of several commands that start together, one does the work and the others wait for it. */
export async function unlessDone(name, isDone, work) {
  if (isDone()) return;
  const lock = path.join(STATE, `${name}.lock`);
  fs.mkdirSync(STATE, { recursive: true });
  while (!takeLock(lock)) await sleep(100);
  try {
    if (!isDone()) await work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function takeLock(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    const holder = Number(readIfThere(lock));
    if (holder && (holder === process.pid || !isAlive(holder))) fs.rmSync(lock, { force: true });
    return false;
  }
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

function hashSources(sources) {
  const hash = createHash('sha256');
  for (const file of sources.flatMap(listFiles)) {
    hash.update(`\0${file}\0`).update(fs.readFileSync(path.join(ROOT, file)));
  }
  return hash.digest('hex');
}

function listFiles(source) {
  const stats = fs.statSync(path.join(ROOT, source), { throwIfNoEntry: false });
  if (!stats || NOT_SOURCE.test(source)) return [];
  if (!stats.isDirectory()) return [source];
  const names = fs.readdirSync(path.join(ROOT, source)).sort();
  return names.flatMap((name) => listFiles(path.join(source, name)));
}

export function readIfThere(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if (error.code === 'ENOENT') return null;
    throw error;
  }
}
