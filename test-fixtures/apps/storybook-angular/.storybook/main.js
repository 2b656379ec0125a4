export default {
  framework: { name: '@storybook/angular-vite', options: { compodoc: false, tsconfig: 'tsconfig.json' } },
  stories: ['../src/*.stories.*'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
