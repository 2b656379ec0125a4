export default {
  modules: [
    ['locstamp/nuxt', { exclude: '**/Excluded.vue' }],
  ],
  locstamp: { shouldTag: (name) => name !== 'kbd' },
  compatibilityDate: '2026-01-01',
  devtools: { enabled: false },
  telemetry: false,
  app: { rootAttrs: { id: 'app' }, head: { link: [{ rel: 'icon', href: 'data:,' }] } },
};
