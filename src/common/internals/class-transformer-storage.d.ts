// The package types its metadata storage, but keeps the types in a folder apart from the code.
declare module 'class-transformer/cjs/storage.js' {
  export * from 'class-transformer/types/storage.js';
}
