import type { Departure } from './suite.js';
import { cannotReorderByDropping, pastesNothing, reordersUntouchedList } from './suites/command-departures.js';
import { missesReferenceOnDelete, savesDanglingReference } from './suites/model.js';
import { missesContainedProxy, missesContainer } from './suites/corpus-departures.js';
import { overcountsIntersection } from './suites/ocl.js';
import { savesRepeatedFragment } from './suites/repeated-fragments.js';
import { dropsQuery, hasStraySegment, leavesAuthority, missesSharedSegment } from './suites/uri-departures.js';

/** Every kind of case in which emfkit differs from Java on purpose. docs/compatibility.md tells users of each. */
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
    suite: 'uri',
    kind: 'deresolving where Java overlooks that the two paths start with the same escaped segment',
    reason: 'Java compares pooled segments by identity, which earlier calls can upset. A new JVM answers as we do.',
    applies: missesSharedSegment,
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
    suite: 'model',
    kind: 'saving a reference to an object whose ID or keys an earlier one has too',
    reason: "Java's file reads back with the earlier object as the target. We write the position.",
    applies: savesRepeatedFragment,
  },
  {
    suite: 'ocl',
    kind: 'an intersection of two Bags that holds an element more often than one of them does',
    reason: 'OCL 2.4 asks for the smaller of the two counts. Eclipse takes the count in the smaller Bag.',
    applies: overcountsIntersection,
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
  {
    suite: 'command',
    kind: 'pasting at a position where the values cannot go',
    reason: 'Java says that it can execute, and then does nothing. We refuse, with the reason.',
    applies: pastesNothing,
  },
  {
    suite: 'command',
    kind: 'reordering by a drop, in a containment whose values an earlier one would take too',
    reason: 'Java looks for the values in the earlier containment, and so cannot reorder them.',
    applies: cannotReorderByDropping,
  },
  {
    suite: 'command',
    kind: 'a step that reorders a list which its command does not touch',
    reason: 'The order of a copied list depends on identity hashes, which differ between the replays of the recorder.',
    applies: reordersUntouchedList,
  },
];
