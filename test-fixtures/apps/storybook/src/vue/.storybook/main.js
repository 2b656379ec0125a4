export default {
  framework: '@storybook/vue3-vite',
  stories: ['../*.stories.*'],
  core: {
    builder: { name: '@storybook/builder-vite', options: { viteConfigPath: 'vite.config.js' } },
    disableTelemetry: true,
    disableWhatsNewNotifications: true,
  },
};
