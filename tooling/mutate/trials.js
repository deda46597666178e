import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { clearTimeout, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';

/** A test that takes more milliseconds than this runs after the quick ones. */
const SLOW = 200;

const keyOf = ({ file, index }) => `${file} ${index}`;
const packageOf = ({ file }) => file.split('/')[1];
const halvesOf = (items) => [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
const positionOf = (failure, tests) =>
  tests.findIndex(({ file, index }) => file === failure.file && (failure.index === 0 || index === failure.index));

/** Runs the bundled tests: first as they are, to learn which of them reach each mutant, and then with each mutant. */
export class Trials {
  /** Each test and each loading of a file, with its time and the mutants that it reaches. */
  #steps = new Map();
  /** The lists of tests that are known to pass without a mutant. */
  #sound = new Set();
  /** For each mutant that no test has noticed yet, the tests for which it had no time. */
  #untried = new Map();

  constructor(folder, count) {
    this.folder = folder;
    this.count = count;
  }

  /** Runs a test file without a mutant. If a test fails, it and the rest of the file are left out. */
  async survey(file) {
    const { passed, failure } = await this.#run([], [{ file }]);
    if (failure)
      console.error(`${file} is left out from "${failure.name}", which fails without a mutant: ${failure.message}`);
    for (const step of passed) this.#steps.set(keyOf(step), { ...step, reached: new Set(step.reached) });
  }

  /**
   * The tests that reach a mutant: quick before slow, and among those its own package's first. Then come those that follow
   * one of them in a file of its own package, as they may have used what that one had worked out, and so seem not to reach it.
   */
  testsOf(mutant) {
    const reaches = (step) => this.#steps.get(keyOf(step)).reached.has(mutant.id);
    const isOwn = (test) => packageOf(test) === packageOf(mutant);
    const rank = (test) => (test.time > SLOW ? test.time : 1) * (isOwn(test) ? 1 : 4);
    const [reaching, following] = [[], []];
    for (const step of this.#steps.values()) {
      if (step.index === 0) continue;
      if (reaches(step) || reaches({ file: step.file, index: 0 })) reaching.push(step);
      else if (step.file === reaching.at(-1)?.file && isOwn(step) && step.time <= SLOW) following.push(step);
    }
    return [...reaching.sort((a, b) => rank(a) - rank(b)), ...following];
  }

  /**
   * The test that notices a mutant, if any, among as many as usually take `milliseconds`. It counts only if the same
   * tests, up to it, pass without the mutant.
   */
  async noticerOf(mutant, milliseconds) {
    let spent = 0;
    const all = this.testsOf(mutant);
    let tests = all.filter(({ time }) => (spent += time) - time < milliseconds);
    this.#untried.set(mutant, new Set(all.slice(tests.length)));
    while (tests.length > 0) {
      const { failure } = await this.#run([mutant], tests);
      if (!failure) break;
      const at = positionOf(failure, tests);
      if (await this.#pass(tests.slice(0, at + 1))) return failure;
      console.error(`Not counted, as it also fails without the mutant: ${failure.file}, "${failure.name}"`);
      tests = tests.slice(at + 1);
    }
    return undefined;
  }

  /**
   * Those of some mutants that are noticed by a test for which `noticerOf` had no time. Nearly all such tests pass, so each
   * file runs once with all the mutants switched on. A mutant counts only if a test then fails with that one alone.
   */
  async noticedLater(mutants) {
    const noticed = [];
    const steps = [...this.#steps.values()];
    for (const file of new Set(steps.map((step) => step.file))) {
      const left = mutants.filter((each) => !noticed.includes(each));
      noticed.push(
        ...(await this.#noticedAmong(
          left,
          steps.filter((step) => step.file === file),
        )),
      );
    }
    return noticed;
  }

  async #noticedAmong(candidates, steps) {
    const mutants = candidates.filter((each) => steps.some((step) => this.#untried.get(each).has(step)));
    const tests = steps.filter((step) => mutants.some((each) => this.#untried.get(each).has(step)));
    const failure = tests.length > 0 && (await this.#run(mutants, tests)).failure;
    if (!failure) return [];
    const [test, ...rest] = tests.slice(positionOf(failure, tests));
    if (!(await this.#pass([test]))) return this.#noticedAmong(mutants, rest);
    const noticed = await this.#failingAlone(mutants, test);
    const others = mutants.filter((each) => !noticed.includes(each));
    // Two mutants may do harm only together. They would fail test after test, so they are parted.
    for (const group of noticed.length === 0 ? halvesOf(others) : [others])
      noticed.push(...(await this.#noticedAmong(group, rest)));
    return noticed;
  }

  async #failingAlone(mutants, test) {
    if (!(await this.#run(mutants, [test])).failure) return [];
    if (mutants.length === 1) return [...mutants];
    const [first, second] = halvesOf(mutants);
    return [...(await this.#failingAlone(first, test)), ...(await this.#failingAlone(second, test))];
  }

  async #pass(tests) {
    const key = tests.map(keyOf).join();
    if (!this.#sound.has(key) && !(await this.#run([], tests)).failure) this.#sound.add(key);
    return this.#sound.has(key);
  }

  /** Runs tests in a new process and a new temporary folder. A test without an index stands for its whole file. */
  async #run(mutants, tests) {
    const job = {
      active: mutants.map(({ id }) => id),
      count: this.count,
      bundles: `${pathToFileURL(this.folder)}/`,
      tests: tests.map(({ file, index }) => ({ file, index })),
    };
    const cwd = mkdtempSync(join(this.folder, 'run-'));
    // Some tests act as another user.
    for (const each of [this.folder, cwd]) chmodSync(each, 0o755);
    const worker = spawn(
      process.execPath,
      ['--expose-gc', '--max-old-space-size=1024', join(this.folder, 'worker.mjs')],
      {
        cwd,
        env: { ...process.env, TMPDIR: cwd, EMFKIT_STORES: 'libsql', EMFKIT_SEEDS: '1-3' },
        stdio: ['pipe', 'ignore', this.#steps.size === 0 ? 'inherit' : 'ignore', 'pipe'],
      },
    );
    const closed = once(worker, 'close');
    worker.stdin.end(JSON.stringify(job));
    const passed = [];
    let failure = { file: tests[0].file, index: 0, name: 'starting' };
    let timer;
    for await (const line of createInterface({ input: worker.stdio[3] })) {
      const event = JSON.parse(line);
      if (event.type === 'start') {
        failure = { ...event, message: 'It hangs or crashes.' };
        clearTimeout(timer);
        const usual = this.#steps.get(keyOf(event))?.time ?? 60_000;
        timer = setTimeout(() => worker.kill('SIGKILL'), 5000 + 5 * usual);
      } else if (event.type === 'pass') passed.push(event);
      else if (event.type === 'fail') failure.message = event.message;
      else failure = undefined;
    }
    await closed;
    clearTimeout(timer);
    rmSync(cwd, { recursive: true, force: true });
    return { passed, failure };
  }
}
