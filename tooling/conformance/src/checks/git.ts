/** Edits one model of a real project on two branches, and lets git merge, rebase and compare them. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DynamicEObject, EReference } from '@emfkit/ecore';
import { openProject } from '@emfkit/project/node';
import { copyProject, EMFKIT } from './project-copy.js';
import type { Report } from './report.js';

const IDENTITY = ['-c', 'user.name=Check', '-c', 'user.email=check@example.org'];

/** It works on a copy of `project`. `model` is a path in that. */
export async function checkGit(project: string, model: string, report: Report): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'emfkit-git-'));
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const run = (program: string, ...args: string[]): { status: number | null; out: string } => {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
    return { status, out: stdout + stderr };
  };
  const git = (...args: string[]): ReturnType<typeof run> => run('git', ...IDENTITY, ...args);
  const text = (): string => readFileSync(join(folder, model), 'latin1');
  try {
    copyProject(project, folder);
    git('init', '-b', 'main');
    run(process.execPath, EMFKIT, 'git', 'install');
    git('add', '.');
    git('commit', '-m', 'Base');
    for (const branch of ['left', 'right']) {
      git('checkout', '-b', branch, 'main');
      await edit(folder, model, [branch]);
      git('commit', '-am', branch);
    }
    git('checkout', 'main');
    await edit(folder, model, ['left', 'right']);
    const expected = text();
    git('checkout', '--force', 'left');

    const { out } = git('diff', 'main', 'left');
    report(
      `${model}: git diff`,
      out.match(/^ {2}[-+~] /gm)?.length === 2 && /created .*'New left'/.test(out) ? null : out,
    );
    const asText = git('-c', 'merge.emfkit.driver=git merge-file %A %O %B', 'merge', 'right');
    report(`${model}: as text`, asText.status === 1 ? null : 'the edits do not conflict, so they prove nothing');
    git('merge', '--abort');
    const faultOf = (result: ReturnType<typeof run>): string | null =>
      result.status !== 0 ? result.out : text() === expected ? null : 'the file differs from one that got both edits';
    report(`${model}: git merge`, faultOf(git('merge', 'right')));
    git('checkout', '--force', 'right');
    report(`${model}: git rebase`, faultOf(git('rebase', 'left~')));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each side renames one object of a list, and appends another. */
async function edit(folder: string, model: string, sides: readonly string[]): Promise<void> {
  const project = await openProject(folder);
  const resource = await project.load(model);
  const siblingsOf = (object: DynamicEObject): DynamicEObject[] => {
    const feature = object.eContainmentFeature();
    return feature?.many ? (object.eContainer()?.eList<DynamicEObject>(feature).toArray() ?? []) : [];
  };
  const isNamed = (object: DynamicEObject): boolean => typeof object.name === 'string' && object.name !== '';
  const first = [...resource.allContents()].find(
    (each) => siblingsOf(each).length > 2 && siblingsOf(each).every(isNamed),
  );
  if (first === undefined) throw new Error(`${model} has no list of named objects.`);
  for (const side of sides) {
    siblingsOf(first)[side === 'left' ? 0 : 1].name += ` ${side}`;
    const added = first.eClass().create({ name: `New ${side}` });
    const { eIDAttribute } = added.eClass();
    if (eIDAttribute !== null) added.eSet(eIDAttribute, side);
    else if (resource.getID(first) !== null) resource.setID(added, side);
    first
      .eContainer()
      ?.eList(first.eContainmentFeature() as EReference)
      .add(added);
  }
  await project.save();
  project.dispose();
}
