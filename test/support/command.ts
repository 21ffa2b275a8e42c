import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/server/cli.js', import.meta.url));
export const SHIFTED_CLOCK = new URL('shifted-clock.js', import.meta.url);

/** Starts the built command, and waits until what it prints matches. */
export async function startCommand(args, ready, options = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let printed = '';

  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      printed += text;
      if (ready.test(printed)) resolve();
    });
    exited.then(() => reject(new Error(`adsum ${args.join(' ')} ended early:\n${printed}`)));
  });

  return {
    printed,
    pid: child.pid,
    origin: printed.match(/is at (\S+)/)[1],
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}
