// Jest's sandbox for one test file, and what that file shares with the worker that runs it.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/**
 * In the sandbox, each mention of a global goes through C++ and a Proxy, which makes loops many times
 * slower. A top-level variable is found first. Jest's own sandboxInjectedGlobals does nothing for ES
 * modules. Nothing here may be replaced by fake timers or by a test, as the name would not follow.
 */
const CONSTANT_GLOBALS = `
  Array ArrayBuffer BigInt Boolean Buffer Error Function JSON Map Math Number Object
  Promise Reflect RegExp Set String Symbol Uint8Array WeakMap WeakSet
  isFinite isNaN parseFloat parseInt`.match(/\w+/g);

/**
 * Jest makes an AsyncLocalStorage for each file and leaves it on. Before Node 24, each one slows
 * every promise in the worker from then on. So they are noted here, and switched off after the file.
 */
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

export default class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // The option names the globals that must be the very ones that the loaded-once code sees.
    const { workerGlobals = [] } = config.projectConfig.testEnvironmentOptions;
    const variables = Object.fromEntries([
      ...CONSTANT_GLOBALS.map((name) => [name, this.global[name]]),
      ...workerGlobals.map((name) => [name, globalThis[name]]),
      ['requireInWorker', createRequire(import.meta.url)],
    ]);
    const names = Object.keys(variables).join();
    runInContext(`let ${names}; (values) => ({ ${names} } = values)`, this.context)(variables);
  }

  async teardown() {
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
}
