/** The cases of a folder with a `cases.jsonl`: pairs and triples of files, some with a verdict or a committed merge. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, merge, type MergeResult } from '@emfkit/compare';
import { type EPackage, type Resource, ResourceSet } from '@emfkit/ecore';
import { applyPatch, invertPatch, type Patch } from '@emfkit/ecore-change';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import type { Report } from './report.js';

interface Case {
  readonly folder: string;
  readonly extension: string;
  readonly sides: 2 | 3;
  readonly conflict?: boolean;
  readonly gitConflicts?: number;
  readonly gitGivesMerged?: boolean;
}

type Name = 'base' | 'ours' | 'theirs' | 'merged';

/** With `out`, each merged file is written there, for Java to read. */
export async function checkMerges(folder: string, report: Report, out?: string): Promise<void> {
  const lines = readFileSync(join(folder, 'cases.jsonl'), 'utf8').trim().split('\n');
  const metamodel = readFileSync(join(folder, 'nodes.ecore'));
  for (const each of lines.map((line) => JSON.parse(line) as Case)) {
    const files = new Files(join(folder, each.folder), each.extension, metamodel);
    const notes: string[] = [];
    try {
      await checkPatches(each, files);
      if (each.sides === 3) await checkMerge(each, files, notes, out);
      report(each.folder, null, notes.length > 0 ? notes.join('\n  ') : undefined);
    } catch (error) {
      report(each.folder, (error as Error).message);
    }
  }
}

/** Loads each version into a resource set of its own, at one URI, as under git. */
class Files {
  constructor(
    private readonly folder: string,
    readonly extension: string,
    private readonly metamodel: Uint8Array,
  ) {}

  bytes(name: Name): Buffer {
    return readFileSync(join(this.folder, `${name}.${this.extension}`));
  }

  async load(content: Name | Uint8Array): Promise<Resource> {
    const set = new ResourceSet({ formats: [xmiFormat({ keepLayout: true })], uriHandlers: [] });
    const nodes = await set.load('memory:/nodes.ecore', { content: this.metamodel });
    set.packages.add(nodes.contents.get(0) as unknown as EPackage);
    const bytes = typeof content === 'string' ? this.bytes(content) : content;
    return set.load(`memory:/project/model/model.${this.extension}`, { content: bytes, follow: false, lenient: true });
  }
}

/** All that a model holds, in a text that does not depend on the layout of its file. */
function contentOf(resource: Resource): string {
  return new TextDecoder()
    .decode(resource.serialize({ format: xmi, force: true }))
    .replace(/\r/g, '')
    .replace(/^[^>]*>/, '');
}

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

async function checkPatches({ sides }: Case, files: Files): Promise<void> {
  const pairs: [Name, Name][] = [['ours', 'theirs']];
  if (sides === 3) pairs.push(['base', 'ours'], ['base', 'theirs']);
  for (const [from, to] of pairs) {
    const [before, after] = [await files.load(from), await files.load(to)];
    const start = contentOf(before);
    const patch = JSON.parse(JSON.stringify(compare(before, after))) as Patch;
    applyPatch(before, patch);
    demand(bodyOf(contentOf(before)) === bodyOf(contentOf(after)), `the patch from ${from} does not give ${to}`);
    applyPatch(before, invertPatch(patch));
    demand(contentOf(before) === start, `the inverse patch from ${to} does not give ${from}`);
  }
}

/** Where a file says that its metamodel is, is no part of the model. */
function bodyOf(content: string): string {
  return content.replace(/\s+xsi:schemaLocation="[^"]*"|\s+xmlns:\w+="[^"]*"/g, '').replace(/\s+/g, ' ');
}

async function checkMerge(each: Case, files: Files, notes: string[], out: string | undefined): Promise<void> {
  const run = async (our: Name, their: Name): Promise<{ ours: Resource; result: MergeResult; bytes: Uint8Array }> => {
    const [base, ours, theirs] = [await files.load('base'), await files.load(our), await files.load(their)];
    const flaws = flawsOf(ours) + flawsOf(theirs);
    const result = merge({ base, ours, theirs });
    const saved = async (): Promise<Uint8Array> => {
      const bytes = ours.serialize();
      const again = await files.load(bytes);
      demand(flawsOf(again) <= flaws, `the merge of ${their} into ${our} has new errors or broken references`);
      demand(contentOf(again) === contentOf(ours), `the file of ${their} merged into ${our} differs from its model`);
      return bytes;
    };
    const bytes = await saved();
    for (const side of ['theirs', 'ours'] as const) {
      for (const conflict of result.conflicts) {
        conflict.settle(side);
        await saved();
      }
    }
    demand(
      Buffer.compare(bytes, ours.serialize()) === 0,
      'settling for theirs and then for ours does not give ours back',
    );
    return { ours, result, bytes };
  };
  const [{ ours, result, bytes }, swapped] = [await run('ours', 'theirs'), await run('theirs', 'ours')];
  const kinds = ({ conflicts }: MergeResult): string =>
    conflicts
      .map(({ kind }) => kind)
      .sort()
      .join();
  demand(kinds(result) === kinds(swapped.result), `the two orders find ${kinds(result)} and ${kinds(swapped.result)}`);
  const messages = result.conflicts.map(({ message }) => message);
  demand((each.conflict ?? messages.length > 0) === messages.length > 0, messages[0] ?? 'no conflict was found');
  if (each.gitConflicts !== undefined) {
    const isCommitted = files.bytes('merged').equals(bytes);
    demand(isCommitted || !each.gitGivesMerged, 'git gives the committed file, and the merge does not');
    const left = isCommitted ? 0 : compare(ours, await files.load('merged')).changes.length;
    const distance = isCommitted ? 'the committed file' : `${left} changes short of the committed file`;
    if (!each.gitGivesMerged)
      notes.push(`git has ${each.gitConflicts} conflicts; ${messages.length} here, and ${distance}`, ...messages);
  }
  if (out !== undefined) {
    mkdirSync(out, { recursive: true });
    writeFileSync(join(out, `${each.folder.replace('/', '-')}.${files.extension}`), bytes);
  }
}

/** The errors of a load, and the references into the file itself that lead nowhere. */
function flawsOf(resource: Resource): number {
  let count = resource.errors.length;
  for (const object of resource.allContents()) {
    for (const target of object.eCrossReferences())
      count += Number(target.eProxyURI()?.trimFragment().equals(resource.uri) ?? false);
  }
  return count;
}
