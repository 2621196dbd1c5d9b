// What the decorators of each class say. The package's index does not export it.
export { defaultMetadataStorage as transformerMetadata } from 'class-transformer/cjs/storage.js';
