export default {
  framework: '@storybook/svelte-vite',
  stories: ['../*.stories.*'],
  core: {
    builder: { name: '@storybook/builder-vite', options: { viteConfigPath: 'vite.config.js' } },
    disableTelemetry: true,
    disableWhatsNewNotifications: true,
  },
};
