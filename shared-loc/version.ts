import { createRequire } from 'node:module';

// This file and the bundles in dist/ both stand one folder below package.json.
export const VERSION = (createRequire(import.meta.url)('../package.json') as { version: string })
  .version;
