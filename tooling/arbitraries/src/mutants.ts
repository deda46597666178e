import fc from 'fast-check';

/** Overwrites a token with another of the file, which mostly leaves the syntax intact; or breaks a byte. */
export function mutants(sample: string, oddWords: readonly string[]): fc.Arbitrary<Uint8Array> {
  const tokens = sample.split(/([^\w:./@#$é-]+)/);
  const words = tokens.flatMap((token, index) => (index % 2 === 0 ? [index] : []));
  const word = fc.constantFrom(...words);
  const odd = fc.constantFrom('', ' ', '#', '/', '//@', '%', '-1', '__proto__', '#//', ...oddWords);
  const swaps = fc.array(
    fc.tuple(
      word,
      fc.oneof(
        word.map((index) => tokens[index]),
        odd,
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const damage = fc.option(fc.tuple(fc.nat(sample.length), fc.nat(255), fc.boolean()), { freq: 2 });
  return fc.tuple(swaps, damage).map(([edits, broken]) => {
    const bytes = Buffer.from(edits.reduce((all, [index, token]) => all.with(index, token), tokens).join(''));
    if (broken === null) return bytes;
    bytes[broken[0]] = broken[1];
    return broken[2] ? bytes : bytes.subarray(0, broken[0]);
  });
}
