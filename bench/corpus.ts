import {
  loadPackage,
  type CorpusFile,
  type PackageName,
} from '../test-fixtures/support/corpus/packages.ts';

const PACKAGES = {
  tsx: ['ra-ui-materialui', '@docusaurus/theme-classic'],
  svelte: ['flowbite-svelte'],
  vue: ['primevue'],
} satisfies Record<string, PackageName[]>;

export type Language = keyof typeof PACKAGES;

export async function loadCorpus(language: Language): Promise<CorpusFile[]> {
  return (await Promise.all(PACKAGES[language].map(loadPackage))).flat();
}
