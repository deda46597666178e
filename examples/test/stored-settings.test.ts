// The emfkit.json in samples/0.2 is of that release. Never change it: users have such files.
import { fileURLToPath } from 'node:url';
import { openProject } from '@emfkit/project/node';
import { expect, test } from '@jest/globals';

test('each setting of version 1 counts', async () => {
  const project = await openProject(fileURLToPath(new URL('samples/0.2', import.meta.url)));
  expect([project.problems, project.files, project.models.timeZone]).toEqual([[], [], '+01:00']);
  expect(project.rules.map(({ lastSegment }) => lastSegment)).toEqual(['rules.ocl']);
  const north = await project.load('depots:/north.xmi');
  expect([north.errors, north.contents.get(0).eClass().name]).toEqual([[], 'Depot']);
});
