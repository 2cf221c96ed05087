import compile from 'watr/compile';

/** Each argument that names an array is its byte offset in the heap. Rows are `stride` numbers, a multiple of 16. */
export interface Kernels {
  /** `out[r]` = row `r` of `matrix` · `vector`. */
  dots(matrix: number, rows: number, stride: number, vector: number, out: number): void;
  /** `out[r]` = (row `r` of `matrix` · `vector` + `added`) × `steps[r]` × `scale`. Rows are bytes, and `vector` 16-bit. */
  byteDots(
    matrix: number,
    rows: number,
    stride: number,
    vector: number,
    added: number,
    steps: number,
    out: number,
    scale: number,
  ): void;
  /** `out` += `weights[i]` × row `picks[i]` of `matrix`, for each `i` below `count`. */
  addRows(matrix: number, stride: number, picks: number, weights: number, count: number, out: number): void;
  /** `out[r]` = how many bits of row `r` agree with `bits`, as a float. Rows are `bytes` long, a multiple of 16. */
  agreements(matrix: number, rows: number, bytes: number, bits: number, out: number): void;
}

const four = (write: (lane: number, offset: string) => string): string =>
  [0, 1, 2, 3].map((lane) => write(lane, `offset=${lane * 16}`)).join('\n');
const advance = (name: string, by: number): string =>
  `(local.set $${name} (i32.add (local.get $${name}) (i32.const ${by})))`;
const repeat = (counter: string, step: number, body: string): string => `
  (block (loop
    (br_if 1 (i32.eqz (local.get $${counter})))
    ${body}
    ${advance(counter, -step)}
    (br 0)))`;
const parameters = (names: string): string => names.replace(/\w+/g, '(param $$$& i32)');

// Four running sums keep the processor's adders busy; one would make each addition wait for the last.
const SOURCE = `(module
  (import "heap" "memory" (memory 1))

  (func (export "dots") ${parameters('matrix rows stride vector out')}
    (local $left i32) (local $at i32) ${four((lane) => `(local $sum${lane} v128)`)}
    ${repeat(
      'rows',
      1,
      `${four((lane) => `(local.set $sum${lane} (v128.const i32x4 0 0 0 0))`)}
      (local.set $left (local.get $stride))
      (local.set $at (local.get $vector))
      ${repeat(
        'left',
        16,
        `${four(
          (lane, offset) => `(local.set $sum${lane} (f32x4.add (local.get $sum${lane})
            (f32x4.mul (v128.load ${offset} (local.get $matrix)) (v128.load ${offset} (local.get $at)))))`,
        )}
        ${advance('matrix', 64)} ${advance('at', 64)}`,
      )}
      (local.set $sum0 (f32x4.add
        (f32x4.add (local.get $sum0) (local.get $sum1)) (f32x4.add (local.get $sum2) (local.get $sum3))))
      (f32.store (local.get $out)
        ${four((lane) => `(f32x4.extract_lane ${lane} (local.get $sum0))`)} (f32.add) (f32.add) (f32.add))
      ${advance('out', 4)}`,
    )})

  (func (export "byteDots") ${parameters('matrix rows stride vector added steps out')} (param $scale f32)
    (local $left i32) (local $at i32) (local $sum v128)
    ${repeat(
      'rows',
      1,
      `(local.set $sum (v128.const i32x4 0 0 0 0))
      (local.set $left (local.get $stride))
      (local.set $at (local.get $vector))
      ${repeat(
        'left',
        16,
        `(local.set $sum (i32x4.add (local.get $sum) (i32x4.add
          (i32x4.dot_i16x8_s (v128.load8x8_s (local.get $matrix)) (v128.load (local.get $at)))
          (i32x4.dot_i16x8_s (v128.load8x8_s offset=8 (local.get $matrix)) (v128.load offset=16 (local.get $at))))))
        ${advance('matrix', 16)} ${advance('at', 32)}`,
      )}
      (f32.store (local.get $out)
        (local.get $added) ${four((lane) => `(i32x4.extract_lane ${lane} (local.get $sum)) (i32.add)`)}
        (f32.convert_i32_s) (f32.load (local.get $steps)) (f32.mul) (local.get $scale) (f32.mul))
      ${advance('steps', 4)} ${advance('out', 4)}`,
    )})

  (func (export "addRows") ${parameters('matrix stride picks weights count out')}
    (local $left i32) (local $row i32) (local $at i32) (local $weight v128)
    ${repeat(
      'count',
      1,
      `(local.set $row (i32.add (local.get $matrix)
        (i32.mul (i32.load (local.get $picks)) (i32.shl (local.get $stride) (i32.const 2)))))
      (local.set $weight (v128.load32_splat (local.get $weights)))
      (local.set $left (local.get $stride))
      (local.set $at (local.get $out))
      ${repeat(
        'left',
        16,
        `${four(
          (
            _,
            offset,
          ) => `(v128.store ${offset} (local.get $at) (f32x4.add (v128.load ${offset} (local.get $at))
            (f32x4.mul (local.get $weight) (v128.load ${offset} (local.get $row)))))`,
        )}
        ${advance('row', 64)} ${advance('at', 64)}`,
      )}
      ${advance('picks', 4)} ${advance('weights', 4)}`,
    )})

  (func (export "agreements") ${parameters('matrix rows bytes bits out')}
    (local $left i32) (local $at i32) (local $agreed i64)
    ${repeat(
      'rows',
      1,
      `(local.set $agreed (i64.extend_i32_u (i32.shl (local.get $bytes) (i32.const 3))))
      (local.set $left (local.get $bytes))
      (local.set $at (local.get $bits))
      ${repeat(
        'left',
        16,
        `(local.set $agreed (i64.sub (local.get $agreed) (i64.add
          (i64.popcnt (i64.xor (i64.load (local.get $matrix)) (i64.load (local.get $at))))
          (i64.popcnt (i64.xor (i64.load offset=8 (local.get $matrix)) (i64.load offset=8 (local.get $at)))))))
        ${advance('matrix', 16)} ${advance('at', 16)}`,
      )}
      (f32.store (local.get $out) (f32.convert_i32_s (i32.wrap_i64 (local.get $agreed))))
      ${advance('out', 4)}`,
    )}))`;

const PAGE = 65_536;
let compiled: WebAssembly.Module | undefined;

export function padded(count: number): number {
  return Math.ceil(count / 16) * 16;
}

/** Zeroed arrays of the given lengths, in memory that the WebAssembly SIMD kernels can reach. */
export function allocate<Name extends string>(
  lengths: Record<Name, number>,
): { kernels: Kernels; arrays: Record<Name, Float32Array> } {
  const entries = Object.entries<number>(lengths);
  const bytes = entries.reduce((sum, [, length]) => sum + padded(length) * 4, 0);
  const memory = new WebAssembly.Memory({ initial: Math.floor(bytes / PAGE) + 1 });
  compiled ??= new WebAssembly.Module(compile(SOURCE) as BufferSource);
  const { exports } = new WebAssembly.Instance(compiled, { heap: { memory } });
  const arrays: Record<string, Float32Array> = {};
  let offset = 0;
  for (const [name, length] of entries) {
    arrays[name] = new Float32Array(memory.buffer, offset, length);
    offset += padded(length) * 4;
  }
  return { kernels: exports as unknown as Kernels, arrays };
}

/** The same memory, read as whole numbers. */
export function asIntegers(floats: Float32Array): Uint32Array {
  return new Uint32Array(floats.buffer, floats.byteOffset, floats.length);
}
