const END_OF_TEXT = 0xff;
// A text may begin with U+FEFF, which is then no byte-order mark.
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

// Returns the bytes of a column, which is deflated and in Base64.
export async function unpack(base64) {
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

// Reads a column of whole numbers in turn. They may have more than 32 bits, so shifts will not do.
export class Numbers {
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  count() {
    let value = 0;
    for (let weight = 1; ; weight *= 0x80) {
      const byte = this.bytes[this.at++];
      value += (byte & 0x7f) * weight;
      if (!(byte & 0x80)) return value;
    }
  }

  signed() {
    return withSign(this.count());
  }

  // Reads an offset from one of four coordinates.
  near(first, second, third, fourth) {
    const code = this.count();
    const choice = code & 3;
    const anchor = choice === 0 ? first : choice === 1 ? second : choice === 2 ? third : fourth;
    return anchor + withSign((code - choice) / 4);
  }
}

function withSign(code) {
  return code & 1 ? -(code + 1) / 2 : code / 2;
}

// A column of texts. Each stays bytes until it is asked for.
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
