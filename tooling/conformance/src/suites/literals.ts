import { Ecore, LiteralError, xmlTypePackage } from '@emfkit/ecore';
import { Difference, expectEqual } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';

interface LiteralsCase extends TestCase {
  readonly package: 'ecore' | 'xmlType';
  readonly type: string;
  readonly literal: string | null;
  readonly error?: string;
  readonly expect?: { readonly text: string | null; readonly value?: Readonly<Record<string, unknown>> };
}

/** Reads a literal of a built-in data type, and prints the value again. */
export const literalsSuite: Suite<LiteralsCase> = {
  name: 'literals',
  run(testCase) {
    const ePackage = testCase.package === 'ecore' ? Ecore.ePackage : xmlTypePackage();
    const type = ePackage.getEDataType(testCase.type);
    const factory = ePackage.eFactoryInstance;
    let value: unknown;
    try {
      value = factory.createFromString(type, testCase.literal);
    } catch (error) {
      if (testCase.error !== undefined && error instanceof LiteralError) return;
      throw error;
    }
    const text = factory.convertToString(type, value);
    if (testCase.expect === undefined) throw new Difference(`expected the literal to be refused, got ${text}`);
    const { value: exact } = testCase.expect;
    expectEqual({ text, value: exact && describe(value, Object.keys(exact)) }, testCase.expect);
  },
};

/** Describes a value under the keys that the recorder used for it, without the help of our printing. */
function describe(value: unknown, keys: readonly string[]): unknown {
  const bits = (buffer: ArrayBuffer): string => Buffer.from(buffer).reverse().toString('hex');
  if (typeof value === 'number' && keys.includes('float32')) return { float32: bits(Float32Array.of(value).buffer) };
  if (typeof value === 'number' && keys.includes('float64')) return { float64: bits(Float64Array.of(value).buffer) };
  if (typeof value === 'number' || typeof value === 'bigint') return { integer: String(value) };
  if (typeof value === 'boolean') return { boolean: value };
  if (value instanceof Date) return { epochMillis: value.getTime() };
  if (value instanceof Uint8Array) return { bytes: Buffer.from(value).toString('hex') };
  if (typeof value !== 'string') return { strings: value };
  if (keys.includes('charCode') && value.length === 1) return { charCode: value.charCodeAt(0) };
  if (!keys.includes('unscaled')) return { string: value };
  const [digits, exponent = '0'] = value.split('E');
  const [whole, fraction = ''] = digits.split('.');
  return { unscaled: String(BigInt(whole + fraction)), scale: fraction.length - Number(exponent) };
}
