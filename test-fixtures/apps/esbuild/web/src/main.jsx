import { createRoot } from 'react-dom/client';
import App from './App.tsx';
import Plain from './Plain.js';

createRoot(document.getElementById('app')).render(<><App /><Plain /></>);
