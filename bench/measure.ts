import { readFileSync } from 'node:fs';
import { Agent, type IncomingHttpHeaders, request } from 'node:http';
import type { Started } from '../scripts/processes.js';

const agent = new Agent({ keepAlive: true, timeout: 600_000 });

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  chunks: Buffer[];
  /** From sending the request to the last byte of the answer. */
  ms: number;
}

export interface Call {
  method?: string;
  token?: string;
  headers?: Record<string, string>;
  body?: object;
}

export function send(url: string, { method, token, headers, body }: Call = {}): Promise<Answer> {
  const payload = body && (Buffer.isBuffer(body) ? body : JSON.stringify(body));
  const all = { 'content-type': 'application/json', authorization: `Bearer ${token}`, ...headers };
  return new Promise((resolve, reject) => {
    const start = performance.now();
    request(url, { agent, method: method ?? (body ? 'POST' : 'GET'), headers: all }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      response.on('end', () => {
        resolve({
          status: response.statusCode ?? 0,
          headers: response.headers,
          chunks,
          ms: performance.now() - start,
        });
      });
    })
      .on('error', reject)
      .end(payload);
  });
}

export function jsonOf({ status, chunks }: Answer): unknown {
  const text = Buffer.concat(chunks).toString();
  if (status >= 300) throw new Error(`Answered ${status}: ${text}`);
  return JSON.parse(text);
}

export interface Timing {
  median: number;
  p99: number;
}

export function timingOf(samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? NaN;
  return { median: at(0.5), p99: at(0.99) };
}

/** One checked request. Resolves to its time in milliseconds. */
export type Contender = () => Promise<number>;

/** Takes turns, so that drift on the machine hits all alike. A further quarter warms up. */
export async function race<Name extends string>(
  rounds: number,
  contenders: Record<Name, Contender>,
): Promise<Record<Name, Timing>> {
  const runs = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const { run, samples } of round % 2 ? runs.toReversed() : runs) {
      const ms = await run();
      if (round >= 0) samples.push(ms);
    }
  }
  return Object.fromEntries(runs.map(({ name, samples }) => [name, timingOf(samples)])) as Record<
    Name,
    Timing
  >;
}

/** Resident memory in MB, now or at its peak. Linux only. */
export function memoryOf({ child }: Started, kind: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync(`/proc/${child.pid}/status`, 'utf8');
  return Math.round((Number(new RegExp(`${kind}:\\s*(\\d+)`).exec(status)?.[1]) * 1024) / 1e6);
}

export function ms({ median, p99 }: Timing): string {
  const digits = median < 10 ? 2 : median < 100 ? 1 : 0;
  return `${median.toFixed(digits)} ms (p99 ${p99.toFixed(digits)})`;
}

export function ratio(a: Timing, b: Timing): string {
  return `${(a.median / b.median).toFixed(2)}x`;
}

export function report(name: string, ...findings: string[]): void {
  console.log(`  ${name.padEnd(34)} ${findings.join('; ')}`);
}
