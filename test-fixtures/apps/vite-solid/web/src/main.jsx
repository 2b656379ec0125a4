import { render } from '@solidjs/web';
import App from './App.jsx';

render(() => <App />, document.getElementById('app'));
