/** Marks a text as CSS, for formatters and editors. */
export function css([text]: TemplateStringsArray): string {
  return text;
}
