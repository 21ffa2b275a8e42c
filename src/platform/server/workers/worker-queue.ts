import { Worker, type WorkerOptions } from 'node:worker_threads';
import pLimit from 'p-limit';

export interface Budget {
  megabytes: number;
  seconds: number;
}

type Outcome<Answer> = { answer: Answer } | { exceeded: keyof Budget };

function startWorker(name: string, beside: string, options: WorkerOptions): Worker {
  if (!beside.endsWith('.ts')) return new Worker(new URL(`./${name}.js`, beside), options);

  // A worker inherits no loader, so from source it has to register its own.
  const [tsx, script] = [import.meta.resolve('tsx/esm/api'), new URL(`./${name}.ts`, beside)];
  const bootstrap = `import(${JSON.stringify(tsx)}).then((tsx) => tsx.register() && import(${JSON.stringify(script)}))`;

  return new Worker(bootstrap, { ...options, eval: true });
}

/**
 * Runs the script that lies beside a module, so that no file can stall or exhaust the server. One at a time, or the
 * cap would multiply.
 */
export function workerQueue<Request, Answer>(
  name: string,
  beside: string,
): (request: Request, budget: Budget) => Promise<Outcome<Answer>> {
  const inTurn = pLimit(1);

  async function run(workerData: Request, { megabytes, seconds }: Budget): Promise<Outcome<Answer>> {
    // Parsers log what they don't understand, which must not end up in a command's JSON.
    const output = { stdout: true, stderr: true };
    const resourceLimits = { maxOldGenerationSizeMb: megabytes };
    const worker = startWorker(name, beside, { workerData, resourceLimits, execArgv: [], ...output });
    let timer: NodeJS.Timeout | undefined;

    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(resolve, seconds * 1000, { exceeded: 'seconds' });
        worker.once('message', (answer) => resolve({ answer }));
        worker.on('error', (error: NodeJS.ErrnoException) =>
          error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve({ exceeded: 'megabytes' }) : reject(error),
        );
      });
    } finally {
      clearTimeout(timer);
      await worker.terminate();
    }
  }

  return (request, budget) => inTurn(run, request, budget);
}
