/**
 * The text of a file. UTF-16 is recognised by its byte order mark, or by the zero byte of its first character.
 * Everything else is read as UTF-8. Invalid bytes become U+FFFD, which the lexer refuses outside comments, since the
 * real code page is unknown.
 */
export function decode(content: string | Uint8Array): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  return new TextDecoder(encodingOf(content)).decode(content);
}

export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  return isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
}
