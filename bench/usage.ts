// What one run of a command uses.
import { spawnSync } from 'node:child_process';

export interface Usage {
  readonly status: number | null;
  readonly stdout: string;
  readonly ms: number;
  readonly cpuMs: number;
  readonly peakMb: number;
}

/** Threads share the process, so this counts them all. It writes to a descriptor of its own. */
const RECORDER =
  'data:text/javascript,import fs from "node:fs";import threads from "node:worker_threads";' +
  'if(threads.isMainThread)process.on("exit",()=>fs.writeSync(3,JSON.stringify(process.resourceUsage())))';

export function usageOf(args: readonly string[]): Usage {
  const started = performance.now();
  const { status, stdout, output } = spawnSync(process.execPath, ['--import', RECORDER, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
  });
  const ms = performance.now() - started;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3] ?? '') as NodeJS.ResourceUsage;
  return { status, stdout, ms, cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMb: maxRSS / 1024 };
}
