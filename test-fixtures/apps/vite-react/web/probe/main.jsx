import { createRoot } from 'react-dom/client';
import Probe from './Probe.jsx';

createRoot(document.getElementById('app')).render(<Probe />);
