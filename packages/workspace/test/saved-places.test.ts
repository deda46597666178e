import { expect, test } from '@jest/globals';
import { project } from './project.js';

/** a.xmi has the parts x, y and z. `link` makes b.xmi refer to an object, and `target` tells where that leads. */
async function linked() {
  const here = await project();
  const { a, b, domain, workspace } = here;
  const Note = a.contents.get(0).eClass();
  const parts = () => a.contents.get(0).parts;
  domain.transact(() => parts().addAll(['x', 'y', 'z'].map((text) => Note.create({ text }))));
  await workspace.save(a);
  const link = (object: unknown) => domain.transact(() => (b.contents.get(0).see = object));
  const target = () => (b.contents.get(0).see.eIsProxy() ? 'nothing' : b.contents.get(0).see.text);
  return { ...here, Note, parts, link, target };
}

test('a reference stays on its target when the edits that moved that are discarded, time and again', async () => {
  const { a, domain, workspace, parts, link, target } = await linked();
  link(parts().get(1));
  for (const position of [0, 2]) {
    domain.transact(() => parts().move(1, position));
    await workspace.reload(a);
    expect(target()).toBe('y');
  }
});

test('a refused save does not count, and one that succeeds does', async () => {
  const { a, domain, workspace, parts, link, target, read, write } = await linked();
  link(parts().get(1));
  domain.transact(() => parts().move(1, 0));
  await workspace.save(a);
  domain.transact(() => parts().move(0, 2));
  write('a.xmi', `${read('a.xmi')}\n`);
  await expect(workspace.save(a)).rejects.toThrow('changed by something else');
  await workspace.reload(a);
  expect(target()).toBe('y');
});

test('a reference to an object that only the discarded edits had leads to no other', async () => {
  const { a, domain, workspace, Note, parts, link, target } = await linked();
  domain.transact(() => parts().insert(0, Note.create({ text: 'new' })));
  link(parts().get(0));
  await workspace.reload(a);
  expect(target()).toBe('nothing');
});
