import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import Shell from './babel/Shell.jsx';

const root = createRoot(document.getElementById('app'));
const render = () => root.render(createElement(Shell));
render();
import.meta.webpackHot?.accept('./babel/Shell.jsx', render);
