import { createRoot } from 'react-dom/client';
import { Checklist } from './Checklist.tsx';
import './checklist.css';

createRoot(document.getElementById('react') as HTMLElement).render(
  <Checklist title="Release day" />,
);
