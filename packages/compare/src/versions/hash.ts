/** Hashes of 32 bits. They only suggest matches: values are always compared in full. */

export function mix(hash: number, more: number): number {
  const stirred = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + more;
  return Math.imul(stirred ^ (stirred >>> 13), 0x297a2d39);
}

export function hashOfText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
