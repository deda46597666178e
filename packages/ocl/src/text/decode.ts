/**
 * The text of a file. UTF-16 is told by its byte order mark, or by the zero byte of its first character. Other bytes are
 * UTF-8 if they can be, and else Windows-1252, in which Eclipse long saved text on Windows.
 */
export function decode(content: string | Uint8Array): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  const [first, second] = content;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(content);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(content);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(content);
  } catch {
    // Without `stream`, some versions of Node read this encoding as Latin-1.
    return new TextDecoder('windows-1252').decode(content, { stream: true });
  }
}
