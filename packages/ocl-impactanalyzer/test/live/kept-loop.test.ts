import { definePackage, ResourceSet, validate } from '@emfkit/ecore';
import { parseConstraints } from '@emfkit/ocl';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LiveValidator } from '../../src/index.js';

const club = definePackage({
  name: 'club',
  nsURI: 'urn:club',
  classes: { Member: { features: { team: 'EInt', score: 'EInt', friend: 'Member' } } },
});
const Member = club.getEClass('Member');
const constraints = parseConstraints(
  `context club::Member
   inv Best: Member.allInstances()->forAll(m | m.team = self.team implies m.score <= self.score)
   inv Known: Member.allInstances()->exists(m | m.friend = self and m.friend.score < m.score)
   inv Apart: Member.allInstances()->forAll(m | m <> self implies m.score <> self.score or m.team <> self.team)
   inv Odd: Member.allInstances()->select(m | m.friend.team = self.team and m.score > 1)->size() < 2
   inv Late: Member.allInstances()->forAll(m | m.score > 2 and m.team > 0)`,
  { packages: [club] },
);

const index = fc.nat(40);
const edit = fc.tuple(fc.constantFrom('team', 'score', 'score', 'friend', 'comeOrGo'), index, index, fc.boolean());

test('loops with a premise give what a fresh check gives, whether that admits few or many', () => {
  fc.assert(
    fc.property(fc.constantFrom(4, 8, 36), fc.array(edit, { maxLength: 25, size: 'max' }), (size, edits) => {
      const models = new ResourceSet({ packages: [club] });
      const { contents } = models.createResource('memory:/club');
      const members = Array.from({ length: size }, () => Member.create());
      members.forEach((member, at) => (member.friend = members[(at + 1) % size]));
      contents.addAll(members);
      const live = new LiveValidator(models, constraints, { builtIn: false });
      const named = (found) => [...found].map(({ code, object }) => `${code} ${members.indexOf(object)}`).sort();
      for (const [what, who, value, looks] of edits) {
        const member = members[who % size];
        if (what === 'friend') member.friend = value === 0 ? null : members[value % size];
        else if (what !== 'comeOrGo') member[what] = value % 4;
        else if (!contents.remove(member)) contents.add(member);
        if (looks) expect(named(live.violations)).toEqual(named(validate(models, { constraints, builtIn: false })));
      }
    }),
    { seed: 7, numRuns: 60 },
  );
});
