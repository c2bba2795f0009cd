const END_OF_TEXT = 0xff;
// Keeps a leading U+FEFF, which is part of the text here and not a byte-order mark.
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

// Decodes a column from Base64 and inflates it.
export async function unpack(base64) {
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

// Reads a column of varints. They can exceed 32 bits, so this multiplies instead of shifting.
export class Numbers {
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  unsigned() {
    let value = 0;
    for (let weight = 1; ; weight *= 0x80) {
      const byte = this.bytes[this.at++];
      value += (byte & 0x7f) * weight;
      if (!(byte & 0x80)) return value;
    }
  }

  signed() {
    return fromZigzag(this.unsigned());
  }

  // Reads a coordinate that is stored as an offset from one of four reference values.
  relative(first, second, third, fourth) {
    const code = this.unsigned();
    const choice = code & 3;
    const reference = choice === 0 ? first : choice === 1 ? second : choice === 2 ? third : fourth;
    return reference + fromZigzag((code - choice) / 4);
  }
}

function fromZigzag(code) {
  return code & 1 ? -(code + 1) / 2 : code / 2;
}

// A column of texts, each decoded from UTF-8 only when it is asked for.
export class Texts {
  constructor(bytes) {
    this.bytes = bytes;
    this.length = 0;
    for (let i = 0; i < bytes.length; i++) if (bytes[i] === END_OF_TEXT) this.length++;
    this.starts = new Uint32Array(this.length + 1);
    for (let i = 0, index = 0; i < bytes.length; i++) if (bytes[i] === END_OF_TEXT) this.starts[++index] = i + 1;
  }

  byteCount(index) {
    return this.starts[index + 1] - this.starts[index] - 1;
  }

  at(index) {
    return UTF8.decode(this.bytes.subarray(this.starts[index], this.starts[index + 1] - 1));
  }
}
