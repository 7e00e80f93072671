// node main.mjs GUEST.wasm answers the requests on standard input, whose layout everything.rs gives.
// node main.mjs GUEST.wasm --time prints the speed of slices beside that of scalar calls.
import { readFileSync } from "node:fs";

const HEAD = 48;
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
const answer = /** @type {(address: number) => void} */ (instance.exports.answer);
const address = memory.grow(257) * 65536;
const room = Buffer.from(memory.buffer, address);

function serve() {
  for (let input = readFileSync(0); input.length; ) {
    const end = HEAD + Number(input.readBigUInt64LE(HEAD - 8));
    input.copy(room, 0, 0, end);
    answer(address);
    process.stdout.write(Buffer.from(room.subarray(HEAD, end)));
    input = input.subarray(end);
  }
}

/**
 * Nanoseconds for one value.
 * @param {string} name
 * @param {number} k
 * @param {Float64Array | Float32Array} xs
 */
function time(name, k, xs) {
  room.write(`${name.padEnd(24)}f${8 * xs.BYTES_PER_ELEMENT}     `);
  room.writeBigInt64LE(BigInt(k), 32);
  room.writeBigInt64LE(BigInt(xs.byteLength), 40);
  room.set(new Uint8Array(xs.buffer), HEAD);
  const start = performance.now();
  answer(address);
  return ((performance.now() - start) * 1e6) / xs.length;
}

function race() {
  const INV_E = Math.exp(-1);
  /** @type {[string, number, (u: number) => number][]} */
  const workloads = [
    ["w0-core", 0, (u) => u * (20 + INV_E) - INV_E],
    ["w0-wide", 0, (u) => 1e-6 * 1e36 ** u],
    ["wm1-core", -1, (u) => -u * INV_E],
    ["wm1-wide", -1, (u) => -1e-30 * (1e30 * INV_E) ** u],
  ];
  /** @param {number[]} times */
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  console.log("| Workload | Scalar calls, ns | Slice, ns | Ratio |\n| --- | --- | --- | --- |");
  for (const Floats of [Float64Array, Float32Array]) {
    for (const [name, k, argument] of workloads) {
      let seed = 2012;
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      const xs = new Floats(65536).map(() => argument(random()));
      const rounds = Array.from({ length: 501 }, () => [time("w", k, xs), time("w slice", k, xs)]);
      const [scalar, slice] = [0, 1].map((way) => median(rounds.map((round) => round[way])));
      const cells = [scalar.toFixed(1), slice.toFixed(1), `${(scalar / slice).toFixed(2)}×`];
      console.log(`| f${8 * xs.BYTES_PER_ELEMENT} ${name} | ${cells.join(" | ")} |`);
    }
  }
}

if (process.argv[3] === "--time") race();
else serve();
