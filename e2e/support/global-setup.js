import { execFileSync } from 'node:child_process';

/** Builds once, so that no test spends its time on that. */
export default function build() {
  execFileSync(process.execPath, ['scripts/build/index.js', 'web'], { stdio: 'inherit' });
}
