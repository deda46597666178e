import type { Departure } from './suite.js';
import { missesReferenceOnDelete, savesDanglingReference } from './suites/model.js';
import { missesContainedProxy, missesContainer } from './suites/corpus-departures.js';
import { dropsQuery, hasStraySegment, leavesAuthority } from './suites/uri-departures.js';

/** Every kind of case in which emfkit differs from Java on purpose. docs/from-java.md tells users of each. */
export const departures: readonly Departure[] = [
  {
    suite: 'uri',
    kind: 'deresolving a URI without an authority against a base with one, or across archives',
    reason: "Java's reference resolves to another URI than the one it was made from. We keep the URI absolute.",
    applies: leavesAuthority,
  },
  {
    suite: 'uri',
    kind: 'replacing a prefix that is the whole path of a URI with a query',
    reason: 'Java drops the query there, and keeps it everywhere else.',
    applies: dropsQuery,
  },
  {
    suite: 'uri',
    kind: "a path that has a stray empty segment in Java's answer",
    reason: "Java pools URIs by text, so an earlier appendSegment('') changes how the same text is parsed afterwards.",
    applies: hasStraySegment,
  },
  {
    suite: 'model',
    kind: 'deleting an object that is in a resource while its topmost container is in none',
    reason: 'Java then overlooks the references from the resource set, and leaves them dangling.',
    applies: missesReferenceOnDelete,
  },
  {
    suite: 'model',
    kind: 'saving a reference to an object that has an ID but is in no resource',
    reason: 'Java writes a file that it cannot load again. We refuse the save, as for any dangling reference.',
    applies: savesDanglingReference,
  },
  {
    suite: 'corpus',
    kind: 'a finding that a child in another file does not resolve, though it does',
    reason: 'Java reports each such child that nobody has read yet, and no longer once it has been read.',
    applies: missesContainedProxy,
  },
  {
    suite: 'corpus',
    kind: 'a finding that a container does not hold its own child',
    reason: "Java's own dump shows that it does. The false finding arises with multiple inheritance and longer lists.",
    applies: missesContainer,
  },
];
