import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { definePackage, Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { type DiagramOptions, mermaidDiagram } from '../../src/index.js';

const base = definePackage({ name: 'base', nsURI: 'urn:base', classes: { Item: { features: { id: 'EInt' } } } });
const library = definePackage({
  name: 'library',
  nsURI: 'urn:library',
  enums: { Genre: ['novel', 'poem'], Unused: [] },
  classes: {
    Item: { abstract: true, extends: [{ type: base.getEClass('Item') }], features: { about: 'EObject' } },
    Book: {
      extends: ['Item'],
      features: {
        genre: { type: 'Genre', required: true },
        shelf: 'Shelf',
        authors: { type: 'Writer', lowerBound: 1, upperBound: 3, opposite: 'books' },
      },
      operations: { lend: { type: 'EDate', parameters: { days: 'EInt' } } },
    },
    Shelf: { features: { books: { type: 'Book', many: true, containment: true, opposite: 'shelf' } } },
    Writer: {
      features: {
        books: { type: 'Book', many: true },
        age: { type: 'EInt', derived: true },
        home: { type: 'Address', containment: true },
      },
    },
    Address: { features: { next: 'Address' } },
  },
});

const boxesOf = (options: DiagramOptions) => mermaidDiagram([library], options).match(/(?<=class )\w+/g);

function parsed(diagrams: string[]) {
  const script = fileURLToPath(new URL('parse.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script], { input: JSON.stringify(diagrams), encoding: 'utf8' }));
}

test('shows inheritance, containment, multiplicities, enums, and opposites as one line', () => {
  expect(mermaidDiagram([library], { operations: true })).toBe(`classDiagram
  class Item["library.Item"] {
    <<abstract>>
    about: EObject
  }
  class Book {
    genre: Genre [1]
    lend(days: EInt) EDate
  }
  class Shelf
  class Writer {
    /age: EInt
  }
  class Address
  class Item_["base.Item"] {
    <<from base>>
  }
  class Genre {
    <<enumeration>>
    novel
    poem
  }
  class Unused {
    <<enumeration>>
  }
  Item_ <|-- Item
  Item <|-- Book
  Shelf "0..1" *-- "0..*" Book : books / shelf
  Book "0..*" -- "1..3" Writer : authors / books
  Writer *--> "0..1" Address : home
  Address --> "0..1" Address : next
`);
});

test('picks classes and their neighbours, with the enums that they use', () => {
  expect(boxesOf({ classes: ['Address'] })).toEqual(['Writer', 'Address']);
  expect(boxesOf({ classes: ['Address'], depth: 2 })).toEqual(['Book', 'Writer', 'Address', 'Genre']);
  expect(boxesOf({ classes: ['library.Book', 'Shelf'], depth: 0, attributes: false })).toEqual(['Book', 'Shelf']);
  expect(mermaidDiagram([library], { classes: ['Shelf'], depth: 0 })).toContain('books: Book [0..*]');
  expect(() => boxesOf({ classes: ['Bok'] })).toThrow("The metamodel has no class 'Bok'. Did you mean 'Book'?");
});

test('several lines from a class to itself are also listed, since Mermaid draws only one', () => {
  const boxWith = (features: object) =>
    mermaidDiagram([definePackage({ name: 'p', nsURI: 'urn:p', classes: { P: { features } } })]).match(/^ {4}.*/gm);
  expect(boxWith({ next: { type: 'P', opposite: 'last' }, last: 'P' })).toBe(null);
  expect(boxWith({ next: 'P', last: 'P' })).toEqual(['    next: P', '    last: P']);
});

test('Mermaid reads the same boxes, members and lines, whatever the names', () => {
  const words = 'class note link style click namespace direction TB LR o end accTitle classDef callback href'.split(
    ' ',
  );
  const marks = [...'"\'`{}()[]<>:;#%~*$_-+.,|\\/& \né😀', '%%', '-->', '<<', '%%{init: {}}%%', '<script>'];
  const name = fc
    .array(fc.constantFrom(...words, ...marks), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''));
  const names = fc.sample(fc.uniqueArray(name, { minLength: 4, maxLength: 4 }), { seed: 8, numRuns: 150 });
  names.push(['TBox', 'Redirection', 'direction', 'direction LR'], ['LR', 'direction', 'accTitle', 'direction']);
  const odd = names.map(([a, b, c, d]) => {
    const classes = {
      [a]: { features: { [c]: 'EInt', to: b }, operations: { [d]: {} } },
      [b]: { extends: [a], typeParameters: { [`${c}T`]: [] }, features: { [d]: a } },
    };
    return mermaidDiagram([definePackage({ name: 'p', nsURI: 'urn:p', classes, enums: { E: [c, d] } })], {
      operations: true,
    });
  });
  const empty = mermaidDiagram([definePackage({ name: 'p', nsURI: 'urn:p' })]);

  const [ofLibrary, ofEcore, ofEmpty, ...ofOdd] = parsed([
    mermaidDiagram([library]),
    mermaidDiagram([Ecore.ePackage], { operations: true }),
    empty,
    ...odd,
  ]);
  expect([ofLibrary.members.length, ofLibrary.lines, ofEcore.members.length]).toEqual([8, 6, 20]);
  expect(ofEmpty).toEqual({ members: [], lines: 0 });
  expect(ofOdd).toEqual(
    odd.map(() => ({
      members: [
        [1, 1],
        [0, 0],
        [2, 0],
      ],
      lines: 3,
    })),
  );
});
