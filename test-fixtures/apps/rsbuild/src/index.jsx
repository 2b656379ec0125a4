import { createRoot } from 'react-dom/client';
import Shell from './Shell.tsx';

createRoot(document.getElementById('app')).render(<Shell />);
