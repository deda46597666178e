import { type Generate, pick } from './models.js';

/** A file that emfkit has written, laid out anew as people and other tools might. It means the same. */
export function randomLayout(g: Generate, text: string): string {
  const lineEnd = pick(g, ['\n', '\r\n']);
  const step = pick(g, ['  ', '\t', '    ', null]);
  const isUntidy = pick(g, [false, true, true]);
  const typeAttribute = pick(g, ['xsi:type', 'xsi:type', 'xmi:type']);
  const sometimes = (usual: string, ...others: string[]): string =>
    isUntidy ? pick(g, [usual, usual, usual, usual, ...others]) : usual;
  let comments = 0;
  const comment = (): string => `<!-- ${comments++} <é> -->`;

  const [declaration, ...lines] = text.trimEnd().split(/\n(?= *<)/);
  const laidOut = lines.map((line) => {
    const depth = line.indexOf('<') / 2;
    const start = step === null ? '' : lineEnd + step.repeat(depth);
    const tag = line.trimStart().replace(/^<[^/](?:"[^"]*"|[^>"])*>/, (old) => {
      const name = /[^\s/>]+/.exec(old.slice(1))?.[0] ?? '';
      const attributes = [...old.matchAll(/([^\s=]+)="([^"]*)"/g)].map(([, key, value]) => {
        const quoted = sometimes(
          `"${value}"`,
          `'${value.replaceAll("'", '&apos;')}'`,
          `"${value.replaceAll('>', '&gt;')}"`,
        );
        return (
          sometimes(' ', `${lineEnd}      `) + key.replace('xsi:type', typeAttribute) + sometimes('=', ' = ') + quoted
        );
      });
      if (sometimes('', 'reversed') !== '') attributes.reverse();
      return `<${name}${attributes.join('')}${old.endsWith('/>') ? sometimes('/>', ' />', `></${name}>`) : '>'}`;
    });
    const isWhole = !/<[^/]*>$/.test(tag) || tag.endsWith('/>');
    return sometimes('', lineEnd, start + comment()) + start + tag + (isWhole ? sometimes('', ` ${comment()}`) : '');
  });
  return sometimes('', '\uFEFF') + declaration + laidOut.join('') + sometimes(lineEnd, '');
}
