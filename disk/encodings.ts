// The encodings that source files are saved in.
import { isUtf8 } from "node:buffer";

export interface Decoded {
  readonly text: string;
  /** Gives bytes in the same encoding, with the same byte-order mark. */
  encode(text: string): Buffer;
}

/** UTF-16 needs its byte-order mark. What is not valid UTF-8 is Latin-1, as OCaml sources once were. Undefined if binary. */
export function decode(bytes: Buffer): Decoded | undefined {
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff;
  if (isBigEndian || (bytes[0] === 0xff && bytes[1] === 0xfe)) {
    if (bytes.length % 2 === 1) return undefined;
    const ordered = (buffer: Buffer): Buffer => (isBigEndian ? Buffer.from(buffer).swap16() : buffer);
    return {
      text: ordered(bytes).toString("utf16le", 2),
      encode: (text) => ordered(Buffer.from(`\ufeff${text}`, "utf16le")),
    };
  }
  if (bytes.includes(0)) return undefined;
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  const mark = bytes.subarray(0, bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  return {
    text: bytes.toString(encoding, mark.length),
    encode: (text) => Buffer.concat([mark, Buffer.from(text, encoding)]),
  };
}
