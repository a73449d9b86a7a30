/** Times processes, and reads their memory from Linux's /proc. */
import { spawn } from 'node:child_process';
import fs from 'node:fs';

export const quantile = (values: number[], fraction: number) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * fraction)] ?? Number.NaN;
export const median = (values: number[]) => quantile(values, 0.5);

export async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function readProc(path: string) {
  try {
    return fs.readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

export const familyOf = (pid: number): number[] => [
  pid,
  ...(readProc(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []).map(Number).flatMap(familyOf),
];

const megabytesOf = (pid: number, field: string) =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readProc(`${pid}/status`))?.[1] ?? 0) / 1024;

/** Of a process and its descendants. `VmHWM` is the most that each has held, and `VmRSS` what it holds now. */
export const memoryOf = (pid: number, field: 'VmHWM' | 'VmRSS') =>
  familyOf(pid).reduce((sum, member) => sum + megabytesOf(member, field), 0);

export interface Run {
  ms: number;
  peakMb: number;
  processes: number;
  status: number | null;
  stdout: string;
}

export function run(command: string, args: string[], cwd: string): Promise<Run> {
  const start = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const peaks = new Map<number, number>();
  const sampler = setInterval(() => {
    for (const pid of familyOf(child.pid ?? -1))
      peaks.set(pid, Math.max(peaks.get(pid) ?? 0, megabytesOf(pid, 'VmHWM')));
  }, 20);
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      clearInterval(sampler);
      resolve({
        ms: performance.now() - start,
        peakMb: [...peaks.values()].reduce((a, b) => a + b, 0),
        processes: peaks.size,
        status,
        stdout,
      });
    });
  });
}

/** Runs each in turn, round after round, so that a slow spell of the machine falls on all alike. */
export async function alternating<T>(rounds: number, ...contenders: (() => Promise<T>)[]) {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, contender] of contenders.entries()) results[index]?.push(await contender());
  return results;
}
