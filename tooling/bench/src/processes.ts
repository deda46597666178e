import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Measurement } from './benchmark.js';
import type { Inputs } from './inputs/inputs.js';
import { time } from './measure.js';

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url));
const JAVA_SOURCES = fileURLToPath(new URL('../java', import.meta.url));
const JARS = ['emf-common', 'emf-ecore', 'emf-ecore-xmi', 'emf-ecore-change', 'emf-edit', 'xsd'];

/** What to tell someone who has no Java EMF. */
export const JAVA_ADVICE = `Java EMF is missing, so only emfkit's figures are shown. On Debian or Ubuntu:
  apt-get install default-jdk-headless ${JARS.map((name) => `libeclipse-${name}-java`).join(' ')}
Elsewhere, install a JDK and set EMF_JARS to a folder with ${JARS.map((name) => `eclipse-${name}.jar`).join(', ')}.`;

/** Runs one of our sides in a new process, with Node's default heap. */
export function runOurs(name: string, side: 'ours' | 'baseline', inputs: Inputs): Measurement {
  return run(process.execPath, [
    '--expose-gc',
    '--disable-warning=ExperimentalWarning',
    WORKER,
    name,
    side,
    inputs.path('.'),
    String(inputs.objects),
  ]);
}

/** Java EMF, with the classes of the `java` folder. */
export class Java {
  private constructor(
    private readonly jars: readonly string[],
    private readonly inputs: Inputs,
    readonly version: string,
  ) {}

  /** Null if there is no JDK, or a jar is missing. */
  static find(inputs: Inputs): Java | null {
    const jars = JARS.map((name) => join(process.env.EMF_JARS ?? '/usr/share/java', `eclipse-${name}.jar`));
    if (!jars.every((jar) => existsSync(jar))) return null;
    const { status, stdout } = spawnSync('javac', ['-version'], { encoding: 'utf8' });
    return status === 0 ? new Java(jars, inputs, stdout.replace('javac', '').trim()) : null;
  }

  /** What a class measures itself. The heap starts large, or each collection between runs would shrink it. */
  warm(call: readonly string[]): Measurement {
    return run('java', ['-Xms2g', '-cp', this.#classPath(), ...call]);
  }

  /** The time of a class's whole process, with the JVM's defaults. */
  cold(call: readonly string[]): Promise<Measurement> {
    const args = ['-cp', this.#classPath(), ...call];
    return time(() => run('java', args).checksum, { warmUps: 1 });
  }

  #classPath(): string {
    const classes = this.inputs.file('classes', (folder) => {
      const sources = readdirSync(JAVA_SOURCES).map((name) => join(JAVA_SOURCES, name));
      execFileSync('javac', ['-encoding', 'UTF-8', '-cp', this.jars.join(delimiter), '-d', folder, ...sources]);
    });
    return [...this.jars, classes].join(delimiter);
  }
}

/** A side ends its output with a line of two numbers: its figure and its checksum. */
function run(program: string, args: readonly string[]): Measurement {
  const { status, signal, stdout } = spawnSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) throw new Error(`its process ended with ${signal ?? `status ${status}`}`);
  const [value, checksum] = (stdout.trim().split('\n').at(-1) ?? '').split(' ').map(Number);
  return { value, checksum };
}
