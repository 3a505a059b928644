// Turns a model's file into the plain bytes that web-ifc reads. It accepts what the server does.
import { unzipSync } from "fflate";

const HEADER_BYTES = 1 << 20;

function unzipped(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return bytes;
  const filter = ({ name }: { name: string }) => /^(?!__macosx\/).*\.ifc$/is.test(name);
  const [model, ...others] = Object.values(unzipSync(bytes, { filter }));
  if (!model || others.length > 0) throw new Error("The zip does not hold exactly one .ifc file.");
  return model;
}

function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return undefined;
}

function asUtf8(bytes: Uint8Array): Uint8Array {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextEncoder().encode(new TextDecoder(utf16).decode(bytes));
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasMark ? bytes.subarray(3) : bytes;
}

/** web-ifc refuses names such as IFC4_ADD2, so the part from the `_` on is blanked, in memory. */
function shortenSchema(bytes: Uint8Array): void {
  const header = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, HEADER_BYTES));
  const name = /(FILE_SCHEMA[\s(]*'IFC(?:2X3|4|4X3))(_[^']*')/i.exec(header.toString("latin1"));
  if (!name) return;
  const [, start = "", ending = ""] = name;
  header.write("'".padEnd(ending.length), name.index + start.length, "latin1");
}

export function stepText(file: Uint8Array): Uint8Array {
  const bytes = asUtf8(unzipped(file));
  shortenSchema(bytes);
  return bytes;
}
