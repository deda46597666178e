/** The edits of a metamodel that take more than the one change that was asked for. */
import { Ecore, type EEnum, type EReference } from '@emfkit/ecore';
import { type Command, type EditingDomain, FunctionCommand } from '@emfkit/edit';

/** Makes `other` the opposite at both ends, and frees the former partners of both. `set` changes the one end. */
export function withOtherEnd(domain: EditingDomain, reference: EReference, value: unknown, set: Command): Command {
  const other = Ecore.EReference.isInstance(value) ? value : null;
  const freed = [reference, other].flatMap((end) => {
    const partner = end?.eOpposite;
    return partner && partner.eOpposite === end && partner !== reference && partner !== other ? partner : [];
  });
  const ends = [...freed, ...(other && other.eOpposite !== reference ? [other] : [])];
  return new FunctionCommand(
    set.label,
    (context) => {
      context.run(set);
      for (const end of freed) end.eOpposite = null;
      if (other === null) return reference;
      other.eOpposite = reference;
      other.eType ??= reference.eContainingClass;
      reference.eType ??= other.eContainingClass;
      return reference;
    },
    { reason: () => set.reason ?? ends.map((end) => domain.readOnlyReason(end)).find(Boolean) ?? null },
  );
}

/** Adds literals with `add`, and gives those whose value is taken the next free one. */
export function withFreeValues(eEnum: EEnum, added: readonly unknown[], add: Command): Command {
  return new FunctionCommand(
    add.label,
    (context) => {
      context.run(add);
      const taken = new Set(eEnum.eLiterals.filter((each) => !added.includes(each)).map(({ value }) => value));
      for (const literal of added.filter((each) => Ecore.EEnumLiteral.isInstance(each))) {
        if (taken.has(literal.value)) literal.value = Math.max(...taken) + 1;
        taken.add(literal.value);
      }
      return add.affected;
    },
    { reason: () => add.reason },
  );
}
