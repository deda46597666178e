import { BasicNotifier, NotifyingList } from '@emfkit/common-notify';
import { BasicEList, URI } from '@emfkit/common-util';
import { generateTypeScript, mermaidDiagram } from '@emfkit/codegen';
import { copy, definePackage, deleteObject, fetchHandler, ResourceSet } from '@emfkit/ecore';
import { ChangeRecord, recordChanges } from '@emfkit/ecore-change';
import * as edit from '@emfkit/edit';
import { ecoreValidator, TransactionalEditingDomain } from '@emfkit/transaction';
import { LazyTable, TreeViewer } from '@emfkit/viewers';
import { groupByPeriod, splitIntoPeriods } from '@emfkit/viewers/periods';
import { WorkspaceSynchronizer } from '@emfkit/workspace';
import { folderWatcher } from '@emfkit/workspace/node';
import { expect, test } from '@jest/globals';

const Thing = definePackage({ name: 't', nsURI: 'urn:t', classes: { Thing: {} } }).getEClass('Thing');
const domain = (options?) => new TransactionalEditingDomain(new ResourceSet(), options);

/** Each call, and an option of it. */
const CALLS = [
  ['unique', (options) => new BasicEList([], options)],
  ['property', (options) => new NotifyingList(new BasicNotifier(), options)],
  ['windows', (options) => URI.file('a', options)],
  ['relativePath', (options) => URI.parse('a:/b').deresolve(URI.parse('a:/c'), options)],
  ['keepReferences', (options) => copy(Thing.create(), options)],
  ['recursive', (options) => deleteObject(Thing.create(), options)],
  ['timeout', (options) => fetchHandler({ allow: [], ...options })],
  ['resources', (options) => recordChanges(Thing.create(), () => {}, options)],
  ['onMade', (options) => ChangeRecord.EMPTY.apply(options)],
  ['limit', (options) => new edit.CommandStack(new ResourceSet(), options)],
  ['isReadOnly', (options) => new edit.EditingDomain(new ResourceSet(), options)],
  ['translate', (options) => new edit.ItemProviders(options)],
  ['admits', (options) => new edit.Scopes(options)],
  ['reason', (options) => new edit.FunctionCommand('', () => {}, options)],
  ['merge', (options) => edit.SetCommand.create(domain(), Thing.create(), 'name', '', options)],
  ['location', (options) => edit.DragAndDropCommand.create(domain(), null, [], options)],
  ['validators', domain],
  ['validateEdit', (defaultOptions) => domain({ defaultOptions })],
  ['readOnly', (options) => domain().transact(() => {}, options)],
  ['noUndo', (options) => domain().execute(new edit.FunctionCommand('', () => {}), options)],
  ['constraints', ecoreValidator],
  ['delegate', (options) => new WorkspaceSynchronizer(domain(), options)],
  ['lenient', (loadOptions) => new WorkspaceSynchronizer(domain(), { watcher: folderWatcher('.'), loadOptions })],
  ['ignore', (options) => folderWatcher('.', options)],
  ['onUnresolved', (options) => generateTypeScript([], options)],
  ['classes', (options) => mermaidDiagram([], options)],
  ['multiple', (options) => new TreeViewer(null, options)],
  ['pageSize', (options) => new LazyTable(null, options)],
  ['timeZone', (options) => splitIntoPeriods(null, 'day', options)],
  ['latestFirst', (options) => groupByPeriod(() => null, 'day', options)],
];

test.each(CALLS)('a slip in the option %s is refused', (name, call) => {
  expect(() => call({ [name.slice(0, -1)]: true })).toThrow(`Did you mean '${name}'?`);
});

test('other names pass, and so does the index that map hands to a function', () => {
  expect(domain({ colour: 'red' }).transact(() => 1, { 'my.label': 2 })).toBe(1);
  expect([['a'].map(URI.file).join(), [Thing.create()].map(copy).length]).toEqual(['a', 1]);
});
