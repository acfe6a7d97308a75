const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** 32-bit FNV-1a with a final mix. Stored data is filed under it, so it must never change. */
export function hashOf(text: string, seed: number = FNV_OFFSET): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

/** A 64-bit name for a text that arrives in parts. */
export class Digest {
  private low = FNV_OFFSET;
  private high = FNV_PRIME;

  add(text: string): this {
    this.low = hashOf(text, this.low);
    this.high = hashOf(text, this.high);
    return this;
  }

  toString(): string {
    return `${this.high.toString(36)}-${this.low.toString(36)}`;
  }
}

export const fingerprintOf = (text: string): string => new Digest().add(text).toString();
