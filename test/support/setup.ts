import 'reflect-metadata';
import fc from 'fast-check';

// The same cases on every run. SEED=… explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_260_101) });
