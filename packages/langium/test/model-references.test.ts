import { definePackage, deleteObject, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { TextDocument, URI } from 'langium';
import { createServicesForGrammar } from 'langium/grammar';
import { modelReferences, objectOf } from '../src/index.js';

const grammar = `
  grammar Uses
  interface Part { name: string }
  entry Script: (aliases+=Alias | uses+=Use)*;
  Alias returns Part: 'alias' name=ID;
  Use: 'use' part=[Part:Name];
  Name returns string: ID | STRING;
  terminal ID: /[_a-zA-Z]\\w*/;
  terminal STRING: /"(\\\\.|[^"\\\\])*"/;
  hidden terminal WS: /\\s+/;`;

async function language(typesOf = ({ Part }): object => ({ Part }), options = {}) {
  const features = {
    name: { type: 'EString' },
    note: { type: 'EString' },
    parts: { type: 'Part', many: true, containment: true },
  };
  const Part = definePackage({ name: 'parts', nsURI: 'urn:parts', classes: { Part: { features } } }).getEClass('Part');
  const models = new ResourceSet({ uriHandlers: [memoryHandler()] });
  const [wheel, axle] = [
    Part.create({ name: 'wheel', note: '[x](https://example.org)' }),
    Part.create({ name: 'Wide "axle"' }),
  ];
  const car = Part.create({ name: 'car', parts: [wheel, axle] });
  models.createResource('car.xmi').contents.add(car);
  const services = await createServicesForGrammar({
    grammar,
    module: modelReferences({ models, types: typesOf({ Part, car }), ...options }),
  });
  const { LangiumDocumentFactory, LangiumDocuments, DocumentBuilder, WorkspaceLock } = services.shared.workspace;
  let count = 0;
  async function parse(text: string) {
    const document = LangiumDocumentFactory.fromString(text.replace('|', ''), URI.parse(`memory:/${count++}.txt`));
    LangiumDocuments.addDocument(document);
    await DocumentBuilder.build([document], { validation: true });
    const at = {
      textDocument: { uri: document.uri.toString() },
      position: document.textDocument.positionAt(text.indexOf('|')),
    };
    return {
      targets: () => document.parseResult.value.uses.map(({ part }) => objectOf(part)),
      errors: async () => (
        await WorkspaceLock.read(() => {}),
        await WorkspaceLock.read(() => document.diagnostics!.map(({ message }) => message))
      ),
      completions: async () =>
        (await services.lsp.CompletionProvider.getCompletion(document, at)).items.map(
          ({ textEdit }) => textEdit.newText,
        ),
      async completed() {
        const [{ textEdit }] = (await services.lsp.CompletionProvider.getCompletion(document, at)).items;
        return TextDocument.applyEdits(document.textDocument, [textEdit]);
      },
      hover: async () => (await services.lsp.HoverProvider.getHoverContent(document, at))?.contents.value,
      highlights: async () => (await services.lsp.DocumentHighlightProvider.getDocumentHighlight(document, at)).length,
      definitions: () => services.lsp.DefinitionProvider.getDefinition(document, at),
    };
  }
  return { Part, car, wheel, axle, parse };
}

test("a cross-reference leads to the object with its name, unless the language's own scope has that", async () => {
  const { parse, wheel, axle } = await language();
  const script = await parse('use wheel use "Wide \\"axle\\"" alias car use car');
  expect([script.targets(), await script.errors()]).toEqual([[wheel, axle, undefined], []]);
});

test('errors follow the model', async () => {
  const { parse, Part, car, wheel } = await language();
  const script = await parse('use wheel use door');
  expect(await script.errors()).toEqual(["The models have no Part named 'door'."]);
  car.parts.addAll([Part.create({ name: 'door' }), Part.create({ name: 'door' })]);
  deleteObject(wheel);
  expect(await script.errors()).toEqual([
    "The models have no Part named 'wheel'.",
    "The models have 2 instances of Part named 'door'. Rename all but one.",
  ]);
});

test('after its signal, the module follows the model no more', async () => {
  const controller = new AbortController();
  const { parse, wheel } = await language(undefined, { signal: controller.signal });
  const script = await parse('use wheel');
  controller.abort();
  deleteObject(wheel);
  expect(await script.errors()).toEqual([]);
});

test('completion offers the names that start with what is typed, and quotes those that need it', async () => {
  const { parse } = await language();
  expect(await (await parse('use W|')).completions()).toEqual(['wheel', '"Wide \\"axle\\""']);
  expect(await (await parse('use "wi|"')).completions()).toEqual(['"Wide \\"axle\\""']);
  expect(await (await parse('alias bus use |')).completions()).toEqual(['bus', 'car', 'wheel', '"Wide \\"axle\\""']);
});

test('completion quotes a keyword, and replaces a quote that is not closed', async () => {
  const { parse, wheel } = await language();
  wheel.name = 'use';
  expect(await (await parse('use us|')).completions()).toEqual(['"use"']);
  const open = await parse('use "Wi|');
  expect(await open.completed()).toBe('use "Wide \\"axle\\""');
});

test('a scope can be narrowed for each cross-reference', async () => {
  const { parse } = await language(({ Part, car }) => ({ Part: () => ({ type: Part, within: car }) }));
  expect(await (await parse('use car use wheel')).errors()).toEqual(["The models have no Part named 'car'."]);
});

test("a hover shows an object's attributes as text, and Langium's other features work on its uses", async () => {
  const { parse } = await language();
  const script = await parse('use wh|eel use wheel use car');
  expect(await script.hover()).toBe("Part **wheel**\n\n- note: '\\[x\\](https\\://example.org)'");
  expect([await script.highlights(), await script.definitions()]).toEqual([2, undefined]);
});

test('a type that the grammar lacks is refused', async () => {
  const { parse } = await language(({ Part }) => ({ Prat: Part }));
  await expect(parse('')).rejects.toThrow("The grammar has no type 'Prat'.");
});
