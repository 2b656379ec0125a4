export const Layout = ({ children }) => (
  <html lang="en">
    <head>
      <title>Site</title>
      <meta charSet="utf-8" />
      <noscript><img src="/pixel.gif" /></noscript>
    </head>
    <body>
      <title>Hoisted</title>
      <link rel="stylesheet" href="/a.css" />
      <style>{'p {}'}</style>
      <script src="/a.js" />
      <svg><title>Icon</title><style /><path d="M0 0" /></svg>
      <slot />
      {children}
    </body>
  </html>
);
