// How the tour prints: in colour on a terminal, plain elsewhere.
const hasColour = process.stdout.isTTY && !process.env.NO_COLOR;
const paint = (style: number, text: string): string => (hasColour ? `\x1b[${style}m${text}\x1b[0m` : text);

export function heading(text: string): void {
  console.log(`\n${paint(1, text)}`);
}

let stops = 0;

/** Announces the next stop. */
export function arriveAt(title: string): void {
  heading(`${++stops}. ${title}`);
}

export function say(text: string): void {
  console.log(`   ${text}`);
}

/** Shows the statement that is about to run. */
export function code(text: string): void {
  say(`${paint(2, '>')} ${paint(36, text)}`);
}

/** Shows what came of it. */
export function result(text: string): void {
  say(`  ${text}`);
}

/** Shows something that emfkit objects to. */
export function objection(text: string): void {
  result(paint(33, text));
}

/** Shows the lines that only one of two texts has. */
export function difference(before: string, after: string): void {
  const [old, now] = [before.split('\n'), after.split('\n')];
  for (const line of old) if (!now.includes(line)) result(paint(31, `- ${line.trim()}`));
  for (const line of now) if (!old.includes(line)) result(paint(32, `+ ${line.trim()}`));
}
