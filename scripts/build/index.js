// node scripts/build/index.js sources|web|prepare
import { BuildError } from './run.js';
import { buildCommand, buildWeb, prepareSources } from './steps.js';

// npm runs `prepare` to make a package, which needs everything, but also for `npx vindtal` and `npm ci`.
const prepare = ['exec', 'ci'].includes(process.env.npm_command) ? buildCommand : buildWeb;
const steps = { sources: prepareSources, web: buildWeb, prepare };

try {
  await steps[process.argv[2]]();
} catch (error) {
  console.error(error instanceof BuildError ? error.message : error);
  process.exitCode = 1;
}
