const config = {
  title: 'Site',
  url: 'http://localhost',
  baseUrl: '/base/',
  favicon: 'data:,',
  plugins: ['@docusaurus/plugin-content-pages'],
  themes: ['@docusaurus/theme-classic'],
};

export default config;
