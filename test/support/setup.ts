import 'reflect-metadata';
import { type Context, isContext, runInContext } from 'node:vm';
import fc from 'fast-check';

// The same cases on every run. SEED=… explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_260_101) });

/** Nothing that fake timers or a test replace on `globalThis`, as the name would not follow. */
const CONSTANT_GLOBALS = `
  Array, ArrayBuffer, BigInt, Boolean, Buffer, Error, Function, JSON, Map, Math, Number, Object,
  Promise, Reflect, RegExp, Set, String, Symbol, Uint8Array, WeakMap, WeakSet,
  isFinite, isNaN, parseFloat, parseInt`;

/** Jest does not hand its sandbox to tests, but Node calls the getter of a global on it. */
function sandbox() {
  const receivers: Context[] = [];
  const key = 'sandboxProbe';
  Object.defineProperty(globalThis, key, {
    configurable: true,
    get(this: Context) {
      return receivers.push(this);
    },
  });
  Reflect.get(globalThis, key);
  Reflect.deleteProperty(globalThis, key);
  return receivers.find(isContext);
}

// In the sandbox, each mention of a global goes through C++ and a Proxy, which makes parsing a CSV
// file many times slower. A top-level constant is found first, and holds the same object.
// Jest's own sandboxInjectedGlobals does nothing for ES modules.
const context = sandbox();
if (context) runInContext(`const { ${CONSTANT_GLOBALS} } = globalThis;`, context);
