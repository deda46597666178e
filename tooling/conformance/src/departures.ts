import type { Departure } from './suite.js';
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
];
