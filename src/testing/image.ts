import { crc32, deflateSync } from "node:zlib";
import type { TestFile } from "./files.js";

const PNG_SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value >>> 0);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** A PNG that starts transparent. Colours are `0xAARRGGBB`. */
export class TestImage implements TestFile {
  readonly #rows: Buffer[];

  constructor(
    readonly path: string,
    readonly width: number,
    readonly height: number,
  ) {
    // Each row starts with its filter type.
    this.#rows = Array.from({ length: height }, () => Buffer.alloc(1 + width * 4));
  }

  get content(): Uint8Array {
    return Buffer.concat([
      PNG_SIGNATURE,
      chunk("IHDR", Buffer.concat([uint32(this.width), uint32(this.height), Buffer.from(EIGHT_BIT_RGBA)])),
      chunk("IDAT", deflateSync(Buffer.concat(this.#rows))),
      chunk("IEND", Buffer.alloc(0)),
    ]);
  }

  /** Paints a rectangle, by default the whole image. */
  fill(colour: number, x = 0, y = 0, width = this.width - x, height = this.height - y): this {
    const pixel = uint32((colour << 8) | (colour >>> 24));
    for (const row of this.#rows.slice(y, y + height))
      row.fill(pixel, 1 + x * 4, 1 + Math.min(x + width, this.width) * 4);
    return this;
  }
}

export function image(path: string, width: number, height: number): TestImage {
  return new TestImage(path, width, height);
}
